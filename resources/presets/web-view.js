// The canvas of a page that shows a sky, and looking around in it.
const canvas = document.querySelector("canvas");
const footer = document.querySelector("footer");
export const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });

// The reach is the tangent of half the field of view along the window's longer side.
const view = { yaw: 0, pitch: 0, reach: 1 };
const NEAREST = 0.05, WIDEST = 2.5, ZOOM_PER_WHEEL_PIXEL = 0.001, PIXELS_PER_WHEEL_LINE = 33, KEY_TURN = 0.1, KEY_ZOOM = 1.2;
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const tangentPerPixel = () => 2 * view.reach / Math.max(canvas.clientWidth, canvas.clientHeight);

const VERTEX = `#version 300 es
  uniform vec4 view; // yaw, pitch, and the tangents at the window's corner
  out vec3 direction;
  void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    vec2 c = cos(view.xy), s = sin(view.xy);
    direction = vec3(corner * view.zw, 1.0);
    direction.yz *= mat2(c.y, s.y, -s.y, c.y);
    direction.xz *= mat2(c.x, s.x, -s.x, c.x);
    gl_Position = vec4(corner, 0.0, 1.0);
  }`;
let viewUniform = null;
let _frame = 0;
let page = null;

export function say(message) {
  footer.hidden = false;
  footer.querySelector("p").textContent = message;
}

/**
 * Shows a sky that can be looked around in. The page has a "fragment" shader, which gets the view's "direction", and a
 * function load(program), which runs again if the context was lost and returns any error. Its draw() may return false.
 */
export function showSky(given) {
  page = given;
  start();
}

function start() {
  if (!gl) return say("This browser cannot show the sky: it has no WebGL 2.");
  const program = gl.createProgram();
  for (const [stage, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, page.fragment]]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  const problem = page.load(program) ?? (gl.getError() ? "This device could not load the sky. It may be too large for it." : null);
  if (problem) return say(problem);
  viewUniform = gl.getUniformLocation(program, "view");
  say("Drag to look around. Scroll or pinch to zoom.");
  redraw();
}

export function redraw() {
  _frame ||= requestAnimationFrame(() => {
    _frame = 0;
    if (!viewUniform || page.draw?.() === false) return;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    const half = tangentPerPixel() / 2;
    gl.uniform4f(viewUniform, view.yaw, view.pitch, half * canvas.clientWidth, half * canvas.clientHeight);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  });
}

function move(right, up, zoom) {
  if (!viewUniform) return;
  view.yaw = (view.yaw + right) % (2 * Math.PI);
  view.pitch = clamp(view.pitch + up, -Math.PI / 2, Math.PI / 2);
  view.reach = clamp(view.reach / zoom, NEAREST, WIDEST);
  footer.hidden = true;
  redraw();
}

// The angles of the pointers' midpoint from the window's centre, and how far the first two are apart.
const pointers = new Map();
function grip() {
  const [first, second = first] = pointers.values();
  const angle = (sum, side) => Math.atan((sum - side) / 2 * tangentPerPixel());
  return {
    x: angle(first.clientX + second.clientX, canvas.clientWidth),
    y: angle(first.clientY + second.clientY, canvas.clientHeight),
    spread: Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY),
  };
}

canvas.addEventListener("pointerdown", event => {
  if (event.button !== 0) return;
  canvas.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
});
canvas.addEventListener("pointermove", event => {
  if (!pointers.has(event.pointerId)) return;
  const from = grip();
  pointers.set(event.pointerId, event);
  // Zooming comes first, so that the turn keeps the same piece of sky under the fingers.
  if (from.spread && grip().spread) move(0, 0, grip().spread / from.spread);
  const to = grip();
  move(from.x - to.x, to.y - from.y, 1);
});
for (const end of ["pointerup", "pointercancel"]) {
  canvas.addEventListener(end, event => pointers.delete(event.pointerId));
}
canvas.addEventListener("wheel", event => {
  event.preventDefault();
  const pixels = event.deltaY * [1, PIXELS_PER_WHEEL_LINE, canvas.clientHeight][event.deltaMode];
  move(0, 0, Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL));
}, { passive: false });
addEventListener("keydown", event => {
  const turn = KEY_TURN * view.reach;
  const step = {
    ArrowLeft: [-turn, 0, 1], ArrowRight: [turn, 0, 1], ArrowUp: [0, turn, 1], ArrowDown: [0, -turn, 1],
    "+": [0, 0, KEY_ZOOM], "=": [0, 0, KEY_ZOOM], "-": [0, 0, 1 / KEY_ZOOM],
  }[event.key];
  if (!step || event.target.type === "range" || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  move(...step);
});

// Phones drop the context of a page that is in the background.
canvas.addEventListener("webglcontextlost", event => {
  event.preventDefault();
  viewUniform = null;
});
canvas.addEventListener("webglcontextrestored", start);
addEventListener("resize", redraw);
