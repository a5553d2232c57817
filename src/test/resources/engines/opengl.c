#define GL_GLEXT_PROTOTYPES
#define STB_IMAGE_IMPLEMENTATION
#include <EGL/egl.h>
#include <GL/glcorearb.h>
#include <stb_image.h>
#include <unistd.h>

static void attach(GLuint program, GLenum stage, const char *text) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

int main(void) {
    EGLDisplay display = eglGetPlatformDisplay(0x31DD, NULL, NULL);
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, NULL, NULL, version));
    FILE *out = fopen("views.rgba", "wb");
    if (!out || chdir("calibration")) return 1;
README:c
    GLuint target, pixels, array, program = glCreateProgram();
    glGenFramebuffers(1, &target);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    glGenRenderbuffers(1, &pixels);
    glBindRenderbuffer(GL_RENDERBUFFER, pixels);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 256, 256);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels);
    glViewport(0, 0, 256, 256);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    attach(program, GL_VERTEX_SHADER, "#version 330 core\nuniform mat3 camera; out vec3 direction; void main() {"
        "vec2 p = vec2(gl_VertexID % 2, gl_VertexID / 2) * 2.0 - 1.0; direction = camera * vec3(p, -1.0); gl_Position = vec4(p, 0, 1); }");
    attach(program, GL_FRAGMENT_SHADER, "#version 330 core\nuniform samplerCube sky; in vec3 direction; out vec4 color; void main() {"
        "README:glsl}");
    glLinkProgram(program);
    glUseProgram(program);
    /* Each camera's right, up and backward in a right-handed world. */
    float cameras[6][9] = {
        {1, 0, 0, 0, 1, 0, 0, 0, 1}, {0, 0, 1, 0, 1, 0, -1, 0, 0}, {-1, 0, 0, 0, 1, 0, 0, 0, -1},
        {0, 0, -1, 0, 1, 0, 1, 0, 0}, {1, 0, 0, 0, 0, 1, 0, -1, 0}, {1, 0, 0, 0, 0, -1, 0, 1, 0}};
    static unsigned char rgba[256 * 256 * 4];
    for (int view = 0; view < 6; view++) {
        glUniformMatrix3fv(glGetUniformLocation(program, "camera"), 1, GL_FALSE, cameras[view]);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        glReadPixels(0, 0, 256, 256, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
        fwrite(rgba, 1, sizeof rgba, out);
    }
    return fclose(out) || glGetError();
}
