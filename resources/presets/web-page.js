import { gl, showSky } from "./web-view.js";

const FRAGMENT = `#version 300 es
  precision highp float;
  uniform highp samplerCube sky;
  in vec3 direction;
  out vec4 color;
  void main() {
    vec3 linear = texture(sky, direction).rgb;
    vec3 srgb = mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
    color = vec4(srgb, 1.0);
  }`;

function fitted(face, size) {
  if (face.naturalWidth <= size) return face;
  const smaller = Object.assign(document.createElement("canvas"), { width: size, height: size });
  smaller.getContext("2d").drawImage(face, 0, 0, size, size);
  return smaller;
}

function load() {
  const faces = [...document.images];
  if (faces.some(face => !face.naturalWidth)) return "A picture in this file is damaged.";
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, gl.createTexture());
  const largest = gl.getParameter(gl.MAX_CUBE_MAP_TEXTURE_SIZE);
  for (const [index, face] of faces.entries()) {
    gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + index, 0, gl.SRGB8_ALPHA8, gl.RGBA, gl.UNSIGNED_BYTE, fitted(face, largest));
  }
  gl.generateMipmap(gl.TEXTURE_CUBE_MAP);
  gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  return null;
}

addEventListener("load", () => showSky({ fragment: FRAGMENT, load }));
