// The format of a frame, which is plain JSON. Places are in the figure's pixels, with y upwards.

/** @typedef {[number, number]} Point */
/** @typedef {[left: number, bottom: number, right: number, top: number]} Box */
/** @typedef {number[] | Int32Array} Steps Points as whole steps, each from the one before. */
/**
 * A letter for each point: Move, Line, Quadratic, Cubic. Z closes, and has no point.
 * @typedef {[letters: string, steps: Steps]} Shape
 */
/**
 * @typedef {object} Style Colours are #rrggbbaa.
 * @property {string} [fill]
 * @property {[colour: string, width: number, cap: string, join: CanvasLineJoin]} [line]
 * @property {number[]} [dash] The offset, then the lengths.
 * @property {Box} [box] Nothing is drawn outside this,
 * @property {Shape} [clip] or outside this.
 * @property {[colour: string, width: number, tile: Shape]} [hatch]
 * @property {boolean} [exact] The fill stands for a value, so no theme may change it.
 */
/** @typedef {[name: string, x: number, y: number, scale: number]} Glyph In a font of size 100. */
/**
 * @typedef {["path", Style, Shape]
 *   | ["marks", Style, Shape, Steps]
 *   | ["text", Style, string, [x: number, y: number, angle: number, size: number], Glyph[]]
 *   | ["image", Style, string, [number, number, number, number, number, number]]} Op
 * An image is a PNG in base 64, and the matrix that places its unit square.
 */
/**
 * @typedef {object} Scale
 * @property {string} label
 * @property {number[]} values At evenly spaced places, from one end of the axis to the other.
 * @property {boolean} log
 * @property {string[]} names The categories at 0, 1, 2 and so on, if there are any.
 */
/**
 * @typedef {object} Panel
 * @property {Box} box
 * @property {Scale} x
 * @property {Scale} y
 * @property {{signed: boolean}} [plane] An orbit can start here.
 * @property {Point} [time] The span of the runs that are drawn here against time.
 */
/**
 * @typedef {object} Frame
 * @property {Point} size
 * @property {(Op | string)[]} ops A string names a list of ops in `shared`.
 * @property {Record<string, Op[] | Shape>} shared Those lists, and glyphs, named by their content.
 * @property {number[]} cuts Where the picture can be cut, to stack its panels on a narrow screen.
 * @property {Panel[]} panels
 * @property {[panel: number, begin: number, end: number, steps: Steps][]} tracks
 *   Each orbit's places at evenly spaced times.
 * @property {string} status
 * @property {boolean} failed
 * @property {string} settings The sliders' values, in words.
 */
/** @typedef {[panel: number, x: number, y: number]} Start In the units of the data. */

/** Steps to a pixel. */
export const GRAIN = { path: 8, marker: 80, glyph: 4, track: 2 };

/** @param {Steps} steps @param {number} grain @returns {Point[]} */
export function pointsOf(steps, grain) {
  /** @type {Point[]} */
  const points = [];
  for (let k = 0, x = 0, y = 0; k < steps.length; k += 2) {
    x += steps[k];
    y += steps[k + 1];
    points.push([x / grain, y / grain]);
  }
  return points;
}

/** @param {Frame} frame @returns {Op[]} */
export function opsOf(frame) {
  return frame.ops.flatMap((op) =>
    typeof op === "string" ? /** @type {Op[]} */ (frame.shared[op]) : [op],
  );
}

/** @param {Box} box @param {Point} point */
export function contains([left, bottom, right, top], [x, y]) {
  return left <= x && x <= right && bottom <= y && y <= top;
}

/** @param {Panel} panel @param {Point} pixel @returns {Point} */
export function toData({ box, x, y }, pixel) {
  const [across, up] = [x, y].map(({ values, log }, k) => {
    const place = ((pixel[k] - box[k]) / (box[k + 2] - box[k])) * (values.length - 1);
    const index = Math.max(0, Math.min(Math.floor(place), values.length - 2));
    const [low, high, share] = [values[index], values[index + 1], place - index];
    return log ? low * (high / low) ** share : low + (high - low) * share;
  });
  return [across, up];
}

/** @param {Panel} panel @param {Point} data @returns {Point} */
export function toPixel({ box, x, y }, data) {
  const [across, up] = [x, y].map(({ values, log }, k) => {
    const sign = Math.sign(values[1] - values[0]);
    const index = values.slice(1, -1).filter((value) => sign * value < sign * data[k]).length;
    const [low, high, value] = [values[index], values[index + 1], data[k]].map((number) =>
      log ? Math.log(number) : number,
    );
    const share = (index + (value - low) / (high - low)) / (values.length - 1);
    return box[k] + share * (box[k + 2] - box[k]);
  });
  return [across, up];
}
