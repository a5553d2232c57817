/** Keeps the clock and the states of a live sky, and the pictures that its shader needs now. It knows no engine. */
export class SkyPlayer {
  /** The time of day, from 0 to 24. */
  hour;
  /** How many times as fast as a real clock the day passes. At 60 it takes 24 minutes, and at 0 it stands still. */
  speed = 60;
  /** Multiplies the speed of the clouds. */
  wind = 1;

  /** The shader's textures and numbers, by the names of its uniforms. It is null until the first pictures are loaded. */
  uniforms = null;

  #data;
  #load;
  #free;
  #pictures = new Map();
  #from;
  #to = null;
  #next = null;
  #fade = 0;
  #fadeSeconds = 0;
  #cycles = 0;
  #seconds = 0;
  #waiting = true;

  /** load(path) promises a texture, and free(texture) releases one. */
  constructor(data, load, free) {
    this.#data = data;
    this.#load = load;
    this.#free = free;
    this.hour = data.hour;
    this.#from = this.#named(data.state);
  }

  /** The names of the states. */
  get states() {
    return this.#data.states.map(state => state.name);
  }

  /** The name of the state that was last asked for. */
  get state() {
    return (this.#next?.state ?? this.#to ?? this.#from).name;
  }

  /** Fades to a state. If another fade is under way, this one follows it. */
  setState(name, seconds = 0) {
    this.#next = { state: this.#named(name), seconds };
    if (seconds <= 0) this.#to = null;
  }

  /** Three numbers of the present frame, by one of the data's "names". */
  value(name) {
    const at = 3 * this.#data.names.indexOf(name);
    return this.uniforms.values.slice(at, at + 3);
  }

  /** The fog's colour for a camera that looks this far to the right and to the front. */
  fogToward(right, front) {
    const [mean, toRight, toFront] = ["fog", "fogRight", "fogFront"].map(name => this.value(name));
    return mean.map((value, channel) => Math.min(1, Math.max(0, value + right * toRight[channel] + front * toFront[channel])));
  }

  /** Moves on by some seconds. While a picture is loading, time waits and the uniforms stay as they were. */
  update(seconds) {
    this.#advance(this.#waiting ? 0 : seconds);
    const paths = this.#paths();
    const wanted = new Set([...Object.values(paths), ...this.#upcoming()].filter(Boolean));
    for (const path of wanted) this.#request(path);
    this.#waiting = Object.values(paths).some(path => path && !this.#pictures.get(path).texture);
    if (!this.#waiting) this.uniforms = this.#uniformsFor(paths);

    const shown = Object.values(this.uniforms?.textures ?? {});
    for (const [path, picture] of this.#pictures) {
      if (picture.texture && !wanted.has(path) && !shown.includes(picture.texture)) {
        this.#free(picture.texture);
        this.#pictures.delete(path);
      }
    }
  }

  /** Resolves once the present hour and state are shown, as after setting the hour. */
  async ready() {
    for (this.update(0); this.#waiting; this.update(0)) {
      await Promise.all([...this.#pictures.values()].map(picture => picture.loaded));
    }
  }

  /** Releases every picture. */
  dispose() {
    for (const picture of this.#pictures.values()) picture.loaded.then(() => this.#free(picture.texture));
    this.#pictures.clear();
    this.uniforms = null;
    this.#waiting = true;
  }

  #named(name) {
    const state = this.#data.states.find(each => each.name === name);
    if (!state) throw new Error(`The sky has no state "${name}". It has: ${this.states.join(", ")}.`);
    return state;
  }

  #advance(seconds) {
    this.hour = (((this.hour + seconds * this.speed / 3600) % 24) + 24) % 24;
    this.#seconds += seconds;
    if (this.uniforms) this.#cycles = (this.#cycles + seconds * this.wind * this.value("strengths")[1]) % 1;
    if (this.#next && !this.#to) {
      [this.#to, this.#fadeSeconds, this.#fade] = [this.#next.state, this.#next.seconds, 0];
      this.#next = null;
    }
    if (this.#to) {
      this.#fade = this.#fadeSeconds > 0 ? this.#fade + seconds / this.#fadeSeconds : 1;
      if (this.#fade >= 1) [this.#from, this.#to] = [this.#to, null];
    }
  }

  /** The entries of a list on either side of the hour, and how far the hour is from the first toward the second. */
  #span(list) {
    const index = list.findIndex(entry => entry.hour > this.hour) - 1;
    const [earlier, later] = list.slice(index, index + 2);
    return { index, earlier, later, blend: (this.hour - earlier.hour) / (later.hour - earlier.hour) };
  }

  #paths() {
    const paths = Object.fromEntries(this.#data.sheets.map((path, index) => [`sheet${index}`, path]));
    for (const [role, state] of [["from", this.#from], ["to", this.#to ?? this.#from]]) {
      const { earlier, later } = this.#span(state.keys);
      Object.assign(paths, {
        [`${role}Earlier`]: earlier.picture,
        [`${role}Later`]: later.picture,
        [`${role}Masks`]: state.masks,
        [`${role}Flow`]: state.flow,
      });
    }
    return paths;
  }

  /** The key that the clock reaches next is loaded ahead, so that the day does not stop for it. */
  #upcoming() {
    return this.speed === 0 ? [] : [this.#from, this.#to ?? this.#from].map(({ keys }) => {
      const count = keys.length - 1;
      return keys[(this.#span(keys).index + (this.speed > 0 ? 2 : count - 1)) % count].picture;
    });
  }

  #request(path) {
    if (this.#pictures.has(path)) return;
    const picture = { texture: null };
    picture.loaded = this.#load(path).then(texture => { picture.texture = texture; });
    this.#pictures.set(path, picture);
  }

  #uniformsFor(paths) {
    const mix = (first, second, blend) => first.map((value, index) => value + blend * (second[index] - value));
    const [from, to] = [this.#from, this.#to ?? this.#from].map(state => {
      const keys = this.#span(state.keys);
      const frames = this.#span(state.frames);
      return {
        blend: keys.earlier.picture === keys.later.picture ? 0 : keys.blend,
        values: mix(frames.earlier.values, frames.later.values, frames.blend),
      };
    });
    const fade = this.#to ? this.#fade : 0;
    return {
      textures: Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, this.#pictures.get(path)?.texture])),
      blends: [from.blend, to.blend, fade],
      motion: [this.#cycles, this.wind === 0 ? 0 : 1, this.#seconds],
      values: mix(from.values, to.values, fade),
    };
  }
}

/** Decodes a picture with its values as they are stored. Its alpha is no opacity. */
export function decodePicture(blob) {
  return createImageBitmap(blob, { premultiplyAlpha: "none", colorSpaceConversion: "none" });
}
