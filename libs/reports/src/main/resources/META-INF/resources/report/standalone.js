import { h } from './dom.js';
import { regionHeading, regionReport } from './region-report.js';

const reports = JSON.parse(document.getElementById('data').textContent);
document.title = `${reports.map((data) => data.result.name).join(', ')} – Freshet`;
document.querySelector('main').append(...reports.map((data) => h('article', regionHeading(data.result), regionReport(data))));
