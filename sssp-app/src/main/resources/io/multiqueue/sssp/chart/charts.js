// Draws each figure from the ECharts options beside it, adding what JSON cannot carry: functions,
// and a layout for the width at hand. Text reaches ECharts only as the result of a formatter, and
// the document only through textContent, so it is never read as a template or as markup.

/**
 * @typedef {(number | string)[]} Row
 * @typedef {{name: string, base?: number, min: ?(number | string), max: ?(number | string), percent?: boolean,
 *   texts?: string[], raggedEnds?: boolean, fromZero?: boolean}} Axis
 * @typedef {{text: string, data: Row[], color: string, draw?: "band" | "errorBar" | "bar" | "cell",
 *   cellSize: number, markLine?: object, labelled?: boolean}} Series
 * @typedef {{grid: object[], xAxis: Axis[], yAxis: Axis[], series: Series[], equalScales?: boolean,
 *   legend?: {data: {text: string}[]}}} Option
 * @typedef {{dataIndex: number, dataIndexInside: number, coordSys: {y: number, height: number}}} Item
 * @typedef {{coord(at: Row): number[], size(of: number[]): number[]}} Plane
 * @typedef {{seriesIndex: number, value: Row}} Hover
 * @typedef {{setOption(option: Option): void, dispose(): void}} Instance
 */

/**
 * @type {{init(host: Element, theme: null, settings: object): Instance,
 *   format: {getTextRect(text: string, font: string): {width: number}}}}
 */
const echarts = Reflect.get(window, "echarts");
const FONT = "Helvetica, Arial, sans-serif";
const SAVED_WIDTH = 640;

/** @param {Axis} axis @param {number} position */
function valueAt({ base, fromZero }, position) {
  if (!base) return position;
  if (!fromZero) return base ** position;
  return position < 1 ? position : base ** (position - 1);
}

/** @param {Axis} axis @param {number | string} value */
function show(axis, value) {
  if (axis.texts) return axis.texts[Number(value)];
  if (value === "-") return "none";
  const number = valueAt(axis, Number(value)) * (axis.percent ? 100 : 1);
  const size = Math.abs(number);
  const text =
    size >= 1e7 || (size > 0 && size < 0.99e-4)
      ? Number(number.toPrecision(4)).toExponential().replace("+", "")
      : number.toLocaleString("en-US", { maximumSignificantDigits: size >= 1e4 ? 7 : 5 });
  return text.replace(/^-/, "\u2212") + (axis.percent ? "%" : "");
}

/** @param {string} text */
function textWidth(text) {
  return echarts.format.getTextRect(text, `13px ${FONT}`).width;
}

/** @type {Record<string, (series: Series, item: Item, plane: Plane) => object | undefined>} */
const SHAPES = {
  band({ data, color }, item, plane) {
    if (item.dataIndexInside > 0) return undefined;
    const floor = item.coordSys.y + item.coordSys.height;
    const highs = data.map(([x, , high]) => plane.coord([x, high]));
    const lows = data.map(([x, low], i) =>
      low === "-" ? [highs[i][0], floor] : plane.coord([x, low]),
    );
    const style = { fill: color, stroke: color, lineWidth: data.length > 1 ? 0 : 6, opacity: 0.2 };
    return {
      type: "polygon",
      silent: true,
      shape: { points: highs.concat(lows.reverse()) },
      style,
    };
  },
  errorBar({ data, color }, item, plane) {
    const [at, low, high] = data[item.dataIndex];
    const [x, top] = plane.coord([at, high]);
    // A lower end that the axis cannot show runs down to the axis, and has no cap.
    const open = low === "-";
    const bottom = open ? item.coordSys.y + item.coordSys.height : plane.coord([at, low])[1];
    const caps = (open ? [top] : [top, bottom]).map((y) => `M${x - 4} ${y}h8`);
    const shape = { pathData: `M${x} ${top}V${bottom}${caps.join("")}` };
    return { type: "path", silent: true, shape, style: { stroke: color, fill: "none" } };
  },
  bar({ data, color }, item, plane) {
    const [, value, left, right] = data[item.dataIndex];
    const [x, y] = plane.coord([left, value]);
    const base = item.coordSys.y + item.coordSys.height;
    const shape = { x, y, width: plane.coord([right, value])[0] - x, height: base - y };
    return { type: "rect", shape, style: { fill: color, opacity: 0.6 } };
  },
  cell({ data, cellSize }, item, plane) {
    const [column, row, , fill, text, ink] = data[item.dataIndex];
    const [x, y] = plane.coord([column, row]);
    // A heat map's cells stand apart; a map's overlap a little, so that no seams show.
    const margin = ink ? -1 : 0.8;
    const [width, height] = plane.size([cellSize, cellSize]).map((side) => side + margin);
    const shape = { x: x - width / 2, y: y - height / 2, width, height };
    if (!ink) return { type: "rect", shape, style: { fill } };
    const fontSize = Math.min(13, (13 * (width - 4)) / textWidth(String(text)), height - 2);
    const style = { text, fill: ink, fontSize, fontFamily: FONT };
    const label =
      fontSize < 7 ? {} : { textContent: { style, z2: 1 }, textConfig: { position: "inside" } };
    return { type: "rect", shape, style: { fill }, ...label };
  },
};

/** @param {Option} option @param {Hover[]} hovers */
function tooltip({ xAxis: [x, colour], yAxis: [y], series }, hovers) {
  const [at, height, value, , label] = hovers[0].value;
  const lines = [`${x.name}: ${show(x, at)}`];
  if (colour) {
    lines.push(`${y.name}: ${show(y, height)}`, `${colour.name}: ${label || show(colour, value)}`);
  } else {
    for (const { seriesIndex, value: row } of hovers) {
      const { text, draw } = series[seriesIndex];
      const interval = draw === "band" || draw === "errorBar";
      const ends = row.slice(1, interval ? 3 : 2).filter((end) => end !== "-");
      const prefix = interval && ends.length === 1 ? "up to " : "";
      lines.push(`${text}: ${prefix}${ends.map((end) => show(y, end)).join(" to ")}`);
    }
  }
  const tip = document.createElement("div");
  tip.className = "tip";
  tip.textContent = lines.join("\n");
  return tip;
}

/** Estimates the widest label of the vertical axis, before it is drawn. @param {Option} option */
function tickWidth({ yAxis: [y], series }) {
  if (y.texts) return Math.max(12, ...y.texts.map(textWidth));
  if (y.base) {
    const [min, max] = [Number(y.min), Number(y.max)];
    const powers = Array.from({ length: max - min + 1 }, (_, i) => Math.ceil(min) + i);
    return Math.max(...[min, max, ...powers].map((tick) => textWidth(show(y, tick))));
  }
  const sizes = series.flatMap(({ data }) => data.map((row) => Math.abs(Number(row[1])) || 0));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  return textWidth(show(y, largest.toPrecision(1))) + 16;
}

/** Places the legend and the plot, and returns the height. @param {Option} option @param {number} width */
function layOut(option, width) {
  const { grid, xAxis, yAxis, legend } = option;
  let top = 16;
  if (legend) {
    const style = { width: width - 60, overflow: "truncate", fontSize: 13, color: "#222" };
    const formatter = (/** @type {string} */ id) => legend.data[Number(id)].text;
    Object.assign(legend, { formatter, textStyle: style, itemGap: 12, top: 4, itemHeight: 10 });
    let used = width;
    for (const { text } of legend.data) {
      const needed = textWidth(text) + 44;
      if (used + needed > width) [used, top] = [0, top + 25];
      used += needed;
    }
  }
  const ticks = Math.min(width / 4, tickWidth(option));
  let left = ticks + 38;
  let across = width - left - 36;
  let tall = yAxis[0].texts
    ? 40 * Math.max(2, yAxis[0].texts.length)
    : Math.max(220, 0.55 * across);
  if (option.equalScales) {
    const [dx, dy] = [xAxis[0], yAxis[0]].map(({ min, max }) => Number(max) - Number(min));
    tall = Math.min(640, (across * dy) / dx);
    left += (across - (tall * dx) / dy) / 2;
    across = (tall * dx) / dy;
  }
  Object.assign(grid[0], { left, top, width: across, height: tall });
  Object.assign(xAxis[0], {
    splitNumber: Math.max(2, Math.round(across / (xAxis[0].base ? 60 : 110))),
  });
  Object.assign(yAxis[0], { nameGap: ticks + 16, splitNumber: Math.round(tall / 55) + 1 });
  if (grid[1]) Object.assign(grid[1], { left: "22%", right: "16%", bottom: 52, height: 12 });
  return Math.ceil(top + tall + (grid[1] ? 128 : 54));
}

/** @param {HTMLElement} host @param {string} json @param {number} width */
function draw(host, json, width) {
  /** @type {Option} */
  const option = JSON.parse(json);
  for (const axis of [...option.xAxis, ...option.yAxis]) {
    const formatter = (/** @type {number | string} */ value) => show(axis, value);
    const axisLabel = { formatter, fontSize: 13, hideOverlap: true };
    Object.assign(axis, { axisLabel, nameGap: 30 });

    if (axis.raggedEnds) {
      Object.assign(axis, { min: axis.min ?? "dataMin", max: axis.max ?? "dataMax" });
      Object.assign(axisLabel, { showMinLabel: false, showMaxLabel: false });
    }
  }
  for (const series of option.series) {
    if (series.draw) {
      const shape = SHAPES[series.draw];
      /** @type {(item: Item, plane: Plane) => object | undefined} */
      const renderItem = (item, plane) => shape(series, item, plane);
      Object.assign(series, { renderItem });
    }
    if (series.labelled) {
      const ground = { backgroundColor: "rgba(255,255,255,0.85)", padding: 2 };
      const label = { show: true, formatter: () => series.text, position: "top", color: "#222" };
      Object.assign(series, { label: { ...label, ...ground, fontSize: 13 } });
    }
    if (series.markLine) {
      const label = { formatter: () => series.text, position: "insideEndTop", color: "#555" };
      Object.assign(series.markLine, { label, silent: true });
    }
  }
  const height = layOut(option, width);
  Object.assign(option, {
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: FONT },
    tooltip: {
      trigger: option.legend ? "axis" : "item",
      confine: true,
      formatter: (/** @type {Hover | Hover[]} */ hovers) => tooltip(option, [hovers].flat()),
    },
  });
  const chart = echarts.init(host, null, { renderer: "svg", width, height });
  chart.setOption(option);
  return chart;
}

/**
 * Saves a fresh drawing of fixed size. The browser serialises it, since ECharts' own serialiser
 * does not escape text.
 *
 * @param {string} json @param {string} title
 */
function save(json, title) {
  const host = document.createElement("div");
  const chart = draw(host, json, SAVED_WIDTH);
  const svg = /** @type {SVGSVGElement} */ (host.querySelector("svg"));
  svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
  for (const name of ["style", "xmlns", "xmlns:xlink"]) svg.removeAttribute(name);
  const heading = document.createElementNS(svg.namespaceURI, "title");
  heading.textContent = title;
  svg.prepend(heading);
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  chart.dispose();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([xml], { type: "image/svg+xml" }));
  link.download = `${(title.toLowerCase().match(/[a-z0-9]+/g) ?? ["chart"]).join("-").slice(0, 60)}.svg`;
  link.click();
}

for (const figure of Array.from(document.querySelectorAll("figure"))) {
  const host = /** @type {HTMLElement} */ (figure.querySelector(".chart"));
  const json = figure.querySelector("script")?.textContent ?? "";
  const title = figure.querySelector("h3")?.textContent ?? "";
  host.setAttribute("aria-label", title);
  figure.querySelector("button")?.addEventListener("click", () => save(json, title));
  let width = host.clientWidth;
  let chart = draw(host, json, width);
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      if (host.clientWidth === width) return;
      width = host.clientWidth;
      chart.dispose();
      chart = draw(host, json, width);
    }),
  ).observe(host);
}
