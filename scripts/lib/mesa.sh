# shellcheck shell=bash
# Holds Mesa to what an older driver offers. Other drivers ignore these variables.

# hold_mesa_to 3.3|4.1
hold_mesa_to() {
  export MESA_GL_VERSION_OVERRIDE=$1 MESA_GLSL_VERSION_OVERRIDE=${1/./}0 SKYWRIGHT_GL_DEBUG=1
}

# OpenGL ended at 4.1 on macOS. These came with later versions, but for the debug output that the tests listen to.
hold_mesa_to_a_mac() {
  local later=(
    ARB_ES3_compatibility ARB_ES3_1_compatibility ARB_ES3_2_compatibility ARB_arrays_of_arrays ARB_base_instance
    ARB_buffer_storage ARB_clip_control ARB_compute_shader ARB_conditional_render_inverted ARB_conservative_depth
    ARB_copy_image ARB_cull_distance ARB_derivative_control ARB_enhanced_layouts ARB_explicit_uniform_location
    ARB_fragment_layer_viewport ARB_framebuffer_no_attachments ARB_gl_spirv ARB_indirect_parameters
    ARB_internalformat_query2 ARB_multi_draw_indirect ARB_pipeline_statistics_query ARB_polygon_offset_clamp
    ARB_query_buffer_object ARB_robust_buffer_access_behavior ARB_shader_atomic_counters ARB_shader_draw_parameters
    ARB_shader_group_vote ARB_shader_image_load_store ARB_shader_image_size ARB_shader_storage_buffer_object
    ARB_shader_texture_image_samples ARB_shading_language_420pack ARB_shading_language_packing ARB_stencil_texturing
    ARB_texture_buffer_range ARB_texture_compression_bptc ARB_texture_mirror_clamp_to_edge ARB_texture_query_levels
    ARB_texture_stencil8 ARB_texture_view KHR_robustness KHR_texture_compression_astc_ldr
  )
  hold_mesa_to 4.1
  export MESA_EXTENSION_OVERRIDE="${later[*]/#/-GL_}"
}
