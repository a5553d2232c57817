import SKY_GLSL from "./live-sky.glsl";
import { SkyPlayer, decodePicture } from "./sky-player.js";
import { gl, redraw, showSky } from "../web-view.js";

const FRAGMENT = `#version 300 es
precision highp float;
precision highp sampler2D;
#define READ(picture, place) textureLod(picture, place, 0.0)
${SKY_GLSL}
in vec3 direction;
out vec4 pixel;
void main() {
  pixel = vec4(liveSky(normalize(direction), true), 1.0);
}`;

// A day takes two minutes, and the clouds hurry to keep up with it.
const DAY_SPEED = 720, DAY_WIND = 4, FADE_SECONDS = 3, LONGEST_FRAME_SECONDS = 0.25;

const sky = JSON.parse(document.getElementById("data").textContent);
const [play, slider, clock] = document.querySelectorAll(".clock");
const player = new SkyPlayer(sky, loadTexture, texture => gl.deleteTexture(texture));
const hasClock = sky.states[0].keys.length > 2;
let locate = null;
let lastTime = performance.now();

async function loadTexture(path) {
  const bytes = Uint8Array.from(atob(document.getElementById(path).textContent), letter => letter.charCodeAt(0));
  const picture = await decodePicture(new Blob([bytes]));
  const texture = gl.createTexture();
  // The last unit is no sampler's, so a frame that is waiting keeps its pictures.
  gl.activeTexture(gl.TEXTURE15);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, picture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  picture.close();
  return texture;
}

function load(program) {
  player.dispose();
  locate = uniform => gl.getUniformLocation(program, uniform);
  return null;
}

function draw() {
  const now = performance.now();
  player.update(Math.min(LONGEST_FRAME_SECONDS, (now - lastTime) / 1000));
  lastTime = now;
  slider.value = player.hour;
  clock.value = new Date(player.hour * 3600e3).toISOString().slice(11, 16);
  redraw();
  if (!player.uniforms) return false;
  const { textures, blends, motion, values } = player.uniforms;
  Object.entries(textures).forEach(([uniform, texture], unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture ?? null);
    gl.uniform1i(locate(uniform), unit);
  });
  gl.uniform3fv(locate("blends"), blends);
  gl.uniform3fv(locate("motion"), motion);
  gl.uniform3fv(locate("values"), values);
  return true;
}

function setPlaying(playing) {
  Object.assign(player, { speed: playing ? DAY_SPEED : 0, wind: playing ? DAY_WIND : 1 });
  play.ariaPressed = playing;
}

function addStateButtons() {
  const buttons = player.states.map(state => Object.assign(document.createElement("button"), {
    textContent: state,
    ariaPressed: state === player.state,
    onclick() {
      player.setState(state, FADE_SECONDS);
      buttons.forEach(button => { button.ariaPressed = button === this; });
    },
  }));
  document.querySelector("nav").append(...buttons);
}

[play, slider, clock].forEach(control => { control.hidden = !hasClock; });
play.onclick = () => setPlaying(player.speed === 0);
slider.oninput = () => {
  setPlaying(false);
  player.hour = slider.valueAsNumber;
};
setPlaying(hasClock && !matchMedia("(prefers-reduced-motion)").matches);
if (player.states.length > 1) addStateButtons();
showSky({ fragment: FRAGMENT, load, draw });
