extends Node

var viewport = SubViewport.new()
var camera = Camera3D.new()
var stages = {"shadow": Node3D.new(), "ground": Node3D.new()}
var sky


func _ready():
	viewport.size = Vector2i(256, 256)
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(viewport)
	viewport.add_child(camera)
	sky = load("res://calibration/calibration.tscn").instantiate()
	viewport.add_child(sky)
	sky.set_process(false)
	build_stages()
	sky.set_state(sky.states()[0], 2)
	for seconds in [1, 1.5]:
		await prepare({"hour": 12, "seconds": seconds, "stage": "", "pitch": 0, "yaw": 0, "fov": 90})
	var pixels = PackedByteArray()
	var pictures = 0
	for shot in SHOTS:
		await prepare(shot)
		await RenderingServer.frame_post_draw
		await RenderingServer.frame_post_draw
		var view = viewport.get_texture().get_image()
		view.convert(Image.FORMAT_RGBA8)
		view.flip_y()
		pixels.append_array(view.get_data())
		pictures = max(pictures, sky._textures.size())
	var ratios = await costs()
	var figures = {"cost": ratios.max(), "ratios": ratios, "pictures": pictures}
	JavaScriptBridge.eval("fetch('figures.json', {method: 'POST', body: '%s'}).then(() => finish('%s'))"
		% [JSON.stringify(figures), Marshalls.raw_to_base64(pixels)], true)


func prepare(shot):
	sky.hour = shot.hour
	sky.speed = 0
	sky.wind = 1 if shot.seconds > 0 else 0
	sky._process(0)
	while not sky.is_shown():
		await get_tree().process_frame
		sky._process(0)
	sky._process(shot.seconds)
	for stage in stages:
		stages[stage].visible = stage == shot.stage
	camera.position.y = 30 if shot.stage == "ground" else 4
	camera.far = 20 if shot.stage == "shadow" else 4000
	camera.rotation_degrees = Vector3(shot.pitch, -shot.yaw, 0)
	camera.fov = shot.fov
	sky._process(0)


## The live sky's quickest frame over that of a plain cube, under the same light, in some views.
func costs():
	viewport.size = Vector2i(768, 768)
	var face = Image.create(256, 256, true, Image.FORMAT_RGB8)
	var cube = Cubemap.new()
	cube.create_from_images([face, face, face, face, face, face] as Array[Image])
	var plain = Environment.new()
	plain.background_mode = Environment.BG_SKY
	plain.sky = Sky.new()
	plain.sky.sky_material = ShaderMaterial.new()
	plain.sky.sky_material.shader = Shader.new()
	plain.sky.sky_material.shader.code = """shader_type sky;
uniform samplerCube cube : source_color, filter_linear_mipmap;
void sky() { COLOR = texture(cube, EYEDIR * vec3(1.0, 1.0, -1.0)).rgb; }"""
	plain.sky.sky_material.set_shader_parameter("cube", cube)
	sky.get_node("Light").shadow_enabled = false
	var ratios = []
	for view in [[12.45, 0], [12.45, 180], [18.2, 270], [21.6, 0], [21.6, 160]]:
		await prepare({"hour": view[0], "yaw": view[1], "pitch": 15, "fov": 70, "seconds": 1, "stage": ""})
		ratios.append(snappedf(quickest_frame(null) / quickest_frame(plain), 0.01))
	return ratios


func quickest_frame(environment):
	camera.environment = environment
	var quickest = INF
	for frame in 8:
		var start = Time.get_ticks_usec()
		if environment == null:
			sky._process(0.016)
		RenderingServer.force_draw(false)
		JavaScriptBridge.eval("waitForFrame()", true)
		quickest = minf(quickest, Time.get_ticks_usec() - start)
	return quickest


func build_stages():
	var grey = StandardMaterial3D.new()
	grey.albedo_color = Color(0.6, 0.6, 0.6)
	grey.metallic_specular = 0
	for part in [["shadow", 10], ["shadow", 0], ["ground", 4000]]:
		var object = MeshInstance3D.new()
		object.mesh = PlaneMesh.new() if part[1] > 0 else SphereMesh.new()
		if part[1] > 0:
			object.mesh.size = Vector2(part[1], part[1])
		else:
			object.position.y = 2
		object.material_override = grey
		stages[part[0]].add_child(object)
	for stage in stages.values():
		viewport.add_child(stage)
