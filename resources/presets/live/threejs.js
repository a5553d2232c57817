import * as THREE from "three";
import SKY_GLSL from "./live-sky.glsl";
import { SkyPlayer, decodePicture } from "./sky-player.js";

const VERTEX = `
varying vec3 direction;
void main() {
  vec4 inView = inverse(projectionMatrix) * vec4(position.xy, 0.5, 1.0);
  direction = inView.xyz / inView.w * mat3(viewMatrix) * vec3(1.0, 1.0, -1.0);
  gl_Position = vec4(position.xy, 0.5, 1.0);
}`;

const FRAGMENT = `
#define READ(picture, place) textureLod(picture, place, 0.0)
${SKY_GLSL}
varying vec3 direction;
uniform bool linearOutput;
void main() {
  vec3 color = liveSky(normalize(direction), true);
  if (linearOutput) color = srgbToLinear(color);
  gl_FragColor = vec4(color, 1.0);
}`;

const SAMPLERS = [...SKY_GLSL.matchAll(/uniform sampler2D (\w+);/g)].map(found => found[1]);

// How far from its target the light stands: well inside the 500 units that its shadow camera sees.
const LIGHT_DISTANCE = 100;

async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded: ${response.status}`);
  return response;
}

async function loadTexture(url) {
  const texture = new THREE.Texture(await decodePicture(await (await fetched(url)).blob()));
  return Object.assign(texture, { flipY: false, generateMipmaps: false, minFilter: THREE.LinearFilter, needsUpdate: true });
}

function freeTexture(texture) {
  texture.dispose();
  texture.image.close();
}

/** A sky that plays in a three.js scene, with its light, its ambient light and its fog. */
export class LiveSky extends SkyPlayer {
  /** Where the fog is complete. At 0 the sky leaves the scene's fog alone. */
  fogDistance = 500;
  /** Multiplies both lights. */
  brightness = 1;

  /** The sun by day, and the moon by night. */
  light = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
  ambient = new THREE.HemisphereLight();
  fog = new THREE.Fog();
  mesh;

  #scene;

  /** Loads the sky of a JSON file, and adds it to a scene. */
  static async load(url, scene) {
    const address = new URL(url, location.href);
    const sky = new LiveSky(await (await fetched(address)).json(), address, scene);
    await sky.ready();
    scene.add(sky.mesh, sky.light, sky.light.target, sky.ambient);
    return sky;
  }

  constructor(data, address, scene) {
    super(data, path => loadTexture(new URL(path, address)), freeTexture);
    this.#scene = scene;
    const names = [...SAMPLERS, "blends", "motion", "values", "horizonFog", "linearOutput"];
    const uniforms = Object.fromEntries(names.map(name => [name, { value: null }]));
    const material = new THREE.ShaderMaterial({
      uniforms, vertexShader: VERTEX, fragmentShader: FRAGMENT, depthTest: false, depthWrite: false, side: THREE.DoubleSide,
    });
    const corners = new THREE.Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3);
    this.mesh = new THREE.Mesh(new THREE.BufferGeometry().setAttribute("position", corners), material);
    Object.assign(this.mesh, { frustumCulled: false, renderOrder: -Number.MAX_VALUE, raycast() {} });
    this.mesh.onBeforeRender = (renderer, _, camera) => {
      const { x, z } = camera.getWorldDirection(new THREE.Vector3());
      const fog = this.fogToward(x, -z);
      this.fog.color.setRGB(...fog, THREE.SRGBColorSpace);
      uniforms.horizonFog.value = [...fog, Number(this.fogDistance > 0)];
      uniforms.linearOutput.value = renderer.getRenderTarget() !== null || renderer.outputColorSpace !== THREE.SRGBColorSpace;
    };
  }

  /** Call it once a frame, with the seconds since the last. */
  update(seconds) {
    super.update(seconds);
    if (!this.uniforms) return;
    const { textures, ...numbers } = this.uniforms;
    Object.entries({ ...textures, ...numbers }).forEach(([name, value]) => { this.mesh.material.uniforms[name].value = value ?? null; });

    const paint = (color, name) => color.setRGB(...this.value(name), THREE.SRGBColorSpace);
    const [x, y, z] = this.value("light");
    this.light.position.set(x, y, -z).setLength(LIGHT_DISTANCE).add(this.light.target.position);
    this.light.intensity = Math.PI * this.brightness * this.value("strengths")[0];
    this.ambient.intensity = Math.PI * this.brightness;
    paint(this.light.color, "lightColor");
    paint(this.ambient.color, "ambientSky");
    paint(this.ambient.groundColor, "ambientGround");
    const foggy = this.fogDistance > 0;
    Object.assign(this.fog, { near: this.fogDistance / 10, far: this.fogDistance });
    if (foggy || this.#scene.fog === this.fog) this.#scene.fog = foggy ? this.fog : null;
  }

  /** Takes the sky out of its scene, and releases its memory. */
  dispose() {
    super.dispose();
    this.#scene.remove(this.mesh, this.light, this.light.target, this.ambient);
    if (this.#scene.fog === this.fog) this.#scene.fog = null;
    for (const part of [this.mesh.geometry, this.mesh.material, this.light]) part.dispose();
  }
}
