const BLUE = '#1668a8';
const MUTED = '#566575';
const GRID = '#e6ebf0';

/** The reduced variate, against which a Gumbel distribution is a straight line. */
const gumbel = (years) => -Math.log(-Math.log(1 - 1 / years));

export const factor = (value) => (value == null ? '–' : value.toFixed(2));

export const bounds = (point) => (point.lower == null ? '–' : `${factor(point.lower)} to ${factor(point.upper)}`);

/** Draws a growth curve and its bounds, and returns the function that removes them. */
export function drawGrowthCurve(element, growth) {
  const chart = echarts.init(element);
  const draw = () => chart.setOption(options(growth, element.clientWidth), true);
  const observer = new ResizeObserver(() => {
    chart.resize();
    draw();
  });
  draw();
  observer.observe(element);
  return () => {
    observer.disconnect();
    chart.dispose();
  };
}

function options(growth, width) {
  const line = (key) => growth.filter((p) => p[key] != null).map((p) => [gumbel(p.returnPeriod), p[key]]);
  const min = gumbel(growth[0].returnPeriod) - 0.2;
  const max = gumbel(growth.at(-1).returnPeriod) + 0.2;
  const edge = { type: 'line', symbol: 'none', silent: true, lineStyle: { color: BLUE, width: 1, type: 'dashed' } };
  const axisName = { nameLocation: 'middle', nameTextStyle: { color: MUTED, fontSize: 13 } };
  return {
    animation: false,
    grid: { left: 52, right: 16, top: 20, bottom: 52 },
    tooltip: {
      trigger: 'axis',
      confine: true,
      formatter: ([hovered]) => {
        const point = growth.find((p) => gumbel(p.returnPeriod) === hovered.value[0]);
        // An element, since ECharts would read a string as HTML.
        const tip = document.createElement('span');
        tip.textContent = point ? `${point.returnPeriod} years: ${factor(point.value)} (${bounds(point)})` : '';
        return tip;
      },
    },
    xAxis: {
      ...axisName,
      name: 'Return period (years, Gumbel scale)',
      nameGap: 32,
      min,
      max,
      axisLine: { onZero: false },
      axisLabel: { show: false },
      axisTick: { show: false },
      splitLine: { show: false },
    },
    yAxis: {
      ...axisName,
      name: 'Growth factor (× station index)',
      nameGap: 36,
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: GRID } },
    },
    series: [
      {
        type: 'line',
        data: line('value'),
        color: BLUE,
        symbol: 'circle',
        symbolSize: 7,
        z: 6, // Above the marks.
        lineStyle: { width: 2.5 },
        markLine: periodMarks(growth, (max - min) / (width - 68)),
      },
      { ...edge, data: line('lower') },
      { ...edge, data: line('upper') },
      band([...line('lower'), ...line('upper').reverse()]),
    ],
  };
}

/** ECharts spaces an axis's own ticks evenly, and return periods are not evenly spaced. */
function periodMarks(growth, unitsPerPixel) {
  const data = [];
  for (const { returnPeriod } of growth) {
    const label = String(returnPeriod);
    const x = gumbel(returnPeriod);
    if (data.length === 0 || x - data.at(-1).xAxis > unitsPerPixel * (7 * label.length + 4)) {
      data.push({ xAxis: x, name: label });
    }
  }
  return {
    data,
    silent: true,
    symbol: 'none',
    precision: 6,
    lineStyle: { color: GRID, type: 'solid' },
    label: { position: 'start', distance: 8, color: MUTED, formatter: '{b}' },
  };
}

function band(outline) {
  return {
    type: 'custom',
    silent: true,
    tooltip: { show: false },
    data: outline.slice(0, 1),
    renderItem: (_, api) => ({
      type: 'polygon',
      shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: BLUE, opacity: 0.12 },
    }),
  };
}
