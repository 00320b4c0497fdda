// Paints a frame on a canvas, as Matplotlib would have painted it.

import { onPaper } from "./colours.js";
import { contains, GRAIN, opsOf, pointsOf } from "./frame.js";

/** @import { Theme } from "./colours.js" */
/** @import { Box, Frame, Op, Point, Shape, Style } from "./frame.js" */
/** @typedef {CanvasRenderingContext2D} Context */
/** @typedef {Map<string, ImageBitmap>} Bitmaps */

const HATCH_TILE = 100;
const MANY_MARKERS = 250;
/** @type {WeakMap<object, Path2D>} */
const outlines = new WeakMap();

/**
 * Decode a frame's images, so that painting it need not wait.
 * @param {Frame} frame @param {Bitmaps} known @returns {Promise<Bitmaps> | Bitmaps}
 */
export function bitmapsOf(frame, known) {
  const pngs = opsOf(frame).flatMap((op) => (op[0] === "image" ? [op[2]] : []));
  if (!pngs.length) return new Map();
  /** @param {string} png @returns {Promise<[string, ImageBitmap]>} */
  const decode = async (png) => {
    const bytes = () => Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
    return [png, known.get(png) ?? (await createImageBitmap(new Blob([bytes()])))];
  };
  return Promise.all(pngs.map(decode)).then((pairs) => new Map(pairs));
}

/**
 * @param {Context} context Its transform takes the figure's pixels to the canvas's.
 * @param {Frame} frame @param {Bitmaps} bitmaps @param {Theme} theme
 */
export function paint(context, frame, bitmaps, theme) {
  /** @type {Box[]} Images keep their colours in any theme, and so must what lies on them. */
  const pictures = [];
  const grid = context.getTransform();
  let clipped = "";
  context.save();
  for (const op of opsOf(frame)) {
    const style = op[1];
    const clip = `${style.box} ${style.clip}`;
    if (clip !== clipped) {
      context.restore();
      context.save();
      clipTo(context, style, grid);
      clipped = clip;
    }
    const place = op[0] === "text" ? op[3] : style.box && middleOf(style.box);
    const onPicture = place && pictures.some((box) => contains(box, [place[0], place[1]]));
    const colour = onPicture ? onPaper : theme;
    if (style.fill) context.fillStyle = style.exact ? style.fill : colour(style.fill);
    if (op[0] === "text") paintText(context, op, frame, grid);
    else if (op[0] === "image") pictures.push(...paintImage(context, op, bitmaps));
    else paintShape(context, op, colour, grid);
  }
  context.restore();
}

/** @param {Box} box @returns {Point} */
function middleOf([left, bottom, right, top]) {
  return [(left + right) / 2, (bottom + top) / 2];
}

/** @param {Context} context @param {Style} style @param {DOMMatrix} grid */
function clipTo(context, { box, clip }, grid) {
  if (box) {
    const [left, bottom] = snapped([box[0], box[1]], grid, 0);
    const [right, top] = snapped([box[2], box[3]], grid, 0);
    context.beginPath();
    context.rect(left, bottom, right - left, top - bottom);
    context.clip();
  }
  if (clip) context.clip(outlineOf(clip, GRAIN.path));
}

/**
 * Move a point to the screen's own pixels, at their edges (0) or their middles (0.5).
 * @param {Point} point @param {DOMMatrix} grid @param {number} offset @returns {Point}
 */
function snapped([x, y], { a, d, e, f }, offset) {
  return [
    (Math.round(a * x + e - offset) + offset - e) / a,
    (Math.round(d * y + f - offset) + offset - f) / d,
  ];
}

/** @param {Shape} shape */
function isUpright([letters, steps]) {
  for (let at = 0, k = 0; at < letters.length; at++) {
    if (letters[at] === "Z") continue;
    if (letters[at] !== "M" && (letters[at] !== "L" || (steps[k] && steps[k + 1]))) return false;
    k += 2;
  }
  return letters.length < 200;
}

/** @param {string} letters @param {Point[]} points */
function trace(letters, points) {
  const path = new Path2D();
  for (let at = 0, k = 0; at < letters.length; at++) {
    const letter = letters[at];
    // Spreading is slow until the engine has warmed up, and nearly every point ends a line.
    if (letter === "L") path.lineTo(points[k][0], points[k++][1]);
    else if (letter === "M") path.moveTo(points[k][0], points[k++][1]);
    else if (letter === "Z") path.closePath();
    else if (letter === "Q") path.quadraticCurveTo(...points[k++], ...points[k++]);
    else path.bezierCurveTo(...points[k++], ...points[k++], ...points[k++]);
    at += letter === "Q" ? 1 : letter === "C" ? 2 : 0;
  }
  return path;
}

/** @param {Shape} shape @param {number} grain */
function outlineOf(shape, grain) {
  const path = outlines.get(shape) ?? trace(shape[0], pointsOf(shape[1], grain));
  outlines.set(shape, path);
  return path;
}

/**
 * @param {Context} context @param {Extract<Op, {0: "path" | "marks"}>} op
 * @param {Theme} colour @param {DOMMatrix} grid
 */
function paintShape(context, op, colour, grid) {
  const [, { fill, line, dash = [0], hatch }, shape] = op;
  // Spines, ticks and bars are sharp only if they lie on whole pixels of the screen.
  const upright = isUpright(shape);
  const pixels = line ? Math.max(1, Math.round(line[1] * grid.a)) : 0;
  const snap = (/** @type {Point} */ point) => snapped(point, grid, (pixels % 2) / 2);
  if (line) {
    context.strokeStyle = colour(line[0]);
    context.lineWidth = upright ? pixels / grid.a : line[1];
    context.lineCap = line[2] === "projecting" ? "square" : line[2] === "round" ? "round" : "butt";
    context.lineJoin = line[3];
    context.lineDashOffset = dash[0];
    context.setLineDash(dash.slice(1));
  }
  /** @param {Path2D} path */
  const ink = (path) => {
    if (fill) context.fill(path);
    if (hatch) paintHatch(context, path, colour(hatch[0]), hatch[1], hatch[2]);
    if (line) context.stroke(path);
  };
  if (op[0] === "path") {
    const points = pointsOf(shape[1], GRAIN.path);
    return ink(trace(shape[0], upright ? points.map(snap) : points));
  }
  const corners = pointsOf(shape[1], GRAIN.marker);
  const { a, d, e, f } = grid;
  /** @param {Point} corner @returns {Point} */
  const whole = ([x, y]) => [Math.round(a * x) / a, Math.round(d * y) / d];
  const marker = trace(shape[0], upright && line ? corners.map(whole) : corners);
  const places = pointsOf(op[3], GRAIN.path);
  const isOpaque = [fill, line?.[0]].every((ink) => !ink || ink.endsWith("ff"));
  if (places.length > MANY_MARKERS && isOpaque && !hatch) {
    const reach = Math.max(...corners.flat().map(Math.abs)) + (line?.[1] ?? 0);
    return stamp(context, op[1], marker, a * reach, places);
  }
  for (const point of places) {
    const [x, y] = upright && line ? snap(point) : point;
    context.setTransform(a, 0, 0, d, a * x + e, d * y + f);
    ink(marker);
  }
  context.setTransform(grid);
}

/**
 * Paint an opaque marker once and copy it to the nearest pixels, which is quicker for a cloud.
 * @param {Context} context @param {Style} style @param {Path2D} marker
 * @param {number} radius In the screen's pixels. @param {Point[]} places
 */
function stamp(context, { fill, line }, marker, radius, places) {
  const grid = context.getTransform();
  const { a, d, e, f } = grid;
  // A dot smaller than a pixel would fade away on a page that is zoomed out.
  const [reach, growth] = [Math.ceil(radius), Math.max(1, 0.5 / radius)];
  const side = 2 * reach + 1;
  const sprite = new OffscreenCanvas(side, side);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (sprite.getContext("2d"));
  const { fillStyle, strokeStyle, lineWidth, lineCap, lineJoin } = context;
  Object.assign(pen, { fillStyle, strokeStyle, lineWidth, lineCap, lineJoin });
  pen.setTransform(a * growth, 0, 0, d * growth, side / 2, side / 2);
  if (fill) pen.fill(marker);
  if (line) pen.stroke(marker);
  const { data } = pen.getImageData(0, 0, side, side);
  const colours = new Uint32Array(data.buffer);
  const inked = [...colours.keys()].filter((k) => data[4 * k + 3]);
  const { width, height } = context.canvas;
  const layer = new ImageData(width, height);
  const pixels = new Uint32Array(layer.data.buffer);
  for (const [x, y] of places) {
    const [left, top] = [Math.floor(a * x + e) - reach, Math.floor(d * y + f) - reach];
    for (const k of inked) {
      const across = left + (k % side);
      if (across < 0 || across >= width) continue;
      const at = (top + Math.floor(k / side)) * width + across;
      if (data[4 * k + 3] >= layer.data[4 * at + 3]) pixels[at] = colours[k];
    }
  }
  const sheet = new OffscreenCanvas(width, height);
  sheet.getContext("2d")?.putImageData(layer, 0, 0);
  context.resetTransform();
  context.drawImage(sheet, 0, 0);
  context.setTransform(grid);
}

/**
 * @param {Context} context @param {Path2D} path
 * @param {string} colour @param {number} width @param {Shape} tile
 */
function paintHatch(context, path, colour, width, tile) {
  const { a, d, e, f } = context.getTransform();
  const side = Math.max(1, Math.round(HATCH_TILE * a));
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const pen = /** @type {Context} */ (canvas.getContext("2d"));
  pen.setTransform(side / HATCH_TILE, 0, 0, -side / HATCH_TILE, 0, side);
  Object.assign(pen, {
    fillStyle: colour,
    strokeStyle: colour,
    lineWidth: width,
    lineCap: "square",
  });
  pen.fill(outlineOf(tile, GRAIN.path));
  pen.stroke(outlineOf(tile, GRAIN.path));
  const pattern = /** @type {CanvasPattern} */ (context.createPattern(canvas, "repeat"));
  pattern.setTransform(new DOMMatrix([a, 0, 0, d, e, f]).inverse());
  context.save();
  context.fillStyle = pattern;
  context.fill(path);
  context.restore();
}

/**
 * @param {Context} context @param {Extract<Op, {0: "text"}>} op
 * @param {Frame} frame @param {DOMMatrix} grid
 */
function paintText(context, [, , , [x, y, angle, size], glyphs], frame, grid) {
  let word = outlines.get(glyphs);
  if (!word) {
    word = new Path2D();
    for (const [name, e, f, scale] of glyphs) {
      const glyph = outlineOf(/** @type {Shape} */ (frame.shared[name]), GRAIN.glyph);
      word.addPath(glyph, { a: scale, d: scale, e, f });
    }
    outlines.set(glyphs, word);
  }
  context.save();
  context.translate(...snapped([x, y], grid, 0));
  context.rotate((angle * Math.PI) / 180);
  context.scale(size / 100, size / 100);
  context.fill(word);
  context.restore();
}

/**
 * @param {Context} context @param {Extract<Op, {0: "image"}>} op @param {Bitmaps} bitmaps
 * @returns {Box[]} The axes' box, if the image fills it.
 */
function paintImage(context, [, { box }, png, place], bitmaps) {
  const bitmap = /** @type {ImageBitmap} */ (bitmaps.get(png));
  context.save();
  context.transform(...place);
  // Large cells keep their edges.
  context.imageSmoothingEnabled = Math.hypot(place[0], place[1]) < bitmap.width;
  context.drawImage(bitmap, 0, 0, 1, 1);
  context.restore();
  const area = Math.abs(place[0] * place[3]);
  return box && area > 0.97 * (box[2] - box[0]) * (box[3] - box[1]) ? [box] : [];
}
