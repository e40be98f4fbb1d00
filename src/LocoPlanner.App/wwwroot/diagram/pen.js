// The canvas, with the inks, patterns and few strokes that the diagram is drawn with.

export const Ink = {
  text: '#17212e', quiet: '#4d5a6b', rule: '#e3e8ee', day: '#b4bfcc', weekend: '#eef1f6', axis: '#f8fafc',
  light: '#8a5200', chosen: '#dcebfb', mark: '#c2271d', outage: '#4a535e', lane: '#fdf0ee', now: '#1a73e8',
};

export class Pen {
  #widths = new Map();

  constructor(canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext('2d', { alpha: false });
    this.family = getComputedStyle(canvas).fontFamily;
  }

  resize(cssWidth, cssHeight) {
    const ratio = devicePixelRatio;
    const [width, height] = [Math.round(cssWidth * ratio), Math.round(cssHeight * ratio)];
    if (this.canvas.width === width && this.canvas.height === height && this.hatch) return;
    Object.assign(this.canvas, { width, height });
    Object.assign(this.canvas.style, { width: `${cssWidth}px`, height: `${cssHeight}px` });
    this.context.scale(ratio, ratio);
    this.context.textBaseline = 'middle';
    this.currentFont = null;
    this.hatch = this.#hatching(5, '#ffe3a8', Ink.light, 1.2, false);
    this.crossHatch = this.#hatching(8, '#dfe3e8', '#7b8593', 0.8, true);
  }

  fill(style, x, y, width, height) {
    this.context.fillStyle = style;
    this.context.fillRect(x, y, width, height);
  }

  /** The line lies inside the rectangle. */
  outline(style, x, y, width, height, lineWidth = 1, dashes = []) {
    Object.assign(this.context, { strokeStyle: style, lineWidth }).setLineDash(dashes);
    this.context.strokeRect(x + lineWidth / 2, y + lineWidth / 2, width - lineWidth, height - lineWidth);
    this.context.setLineDash([]);
  }

  /** A shape from an SVG path, with a white edge so that it shows on any bar. */
  shape(style, path) {
    const shape = new Path2D(path);
    Object.assign(this.context, { fillStyle: style, strokeStyle: '#fff', lineWidth: 2 });
    this.context.stroke(shape);
    this.context.fill(shape);
  }

  text(text, style, x, y, textAlign, maxWidth) {
    Object.assign(this.context, { fillStyle: style, textAlign }).fillText(text, x, y, maxWidth);
  }

  faded(alpha, draw) {
    this.context.globalAlpha = alpha;
    draw();
    this.context.globalAlpha = 1;
  }

  font(size, weight) {
    const font = `${weight} ${size}px ${this.family}`;
    if (this.currentFont !== font) this.context.font = this.currentFont = font;
  }

  width(text) {
    const key = this.currentFont + text;
    if (!this.#widths.has(key)) this.#widths.set(key, this.context.measureText(text).width);
    return this.#widths.get(key);
  }

  /** A pattern of rising strokes, and with isCrossed of falling ones too. */
  #hatching(pitch, paper, ink, weight, isCrossed) {
    const ratio = devicePixelRatio, size = Math.round(pitch * ratio);
    const tile = new OffscreenCanvas(size, size), pen = tile.getContext('2d');
    Object.assign(pen, { fillStyle: paper, strokeStyle: ink, lineWidth: weight * ratio });
    pen.fillRect(0, 0, size, size);
    pen.stroke(new Path2D([0, size, 2 * size].map(offset => `M${offset + 1} -1 L-1 ${offset + 1}`).join(' ')));
    if (isCrossed) pen.stroke(new Path2D(`M-1 -1 L${size + 1} ${size + 1}`));
    const pattern = this.context.createPattern(tile, 'repeat');
    pattern.setTransform(new DOMMatrix().scale(1 / ratio));
    return pattern;
  }
}
