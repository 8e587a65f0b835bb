import { renderTemplate } from '../../src/languages/jinja/index.js';
import { Source } from '../../src/text/source.js';

function asInput(value) {
  if (Array.isArray(value)) return value.map(asInput);
  return value.constructor === Object
    ? new Map(Object.entries(value).map(([key, each]) => [key, asInput(each)]))
    : value;
}

export const renderTraced = (template, data = {}) =>
  renderTemplate(new Source('template.rst', template), Object.fromEntries(asInput({ ...data })));
export const render = (template, data) => renderTraced(template, data).text;
