import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../src/common/errors.js';
import { TEMPLATE_DATA, templateText } from '../support/arbitraries/jinja.js';
import { render } from '../support/jinja.js';
import { ask, sampling } from './python.js';

function attempt(template) {
  try {
    return render(template, TEMPLATE_DATA);
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

test('a template gives what Jinja2 gives, or an error', () => {
  const templates = fc.sample(templateText, sampling(4000));
  const answers = ask(
    'ask_jinja.py',
    templates.map((template) => ({ template, data: TEMPLATE_DATA })),
  );
  const cases = templates.map((template, index) => ({ template, ours: attempt(template), jinja: answers[index] }));
  const shortest = (some) => some.sort((left, right) => left.template.length - right.template.length).slice(0, 25);
  expect(shortest(cases.filter(({ ours, jinja }) => ours !== null && ours !== jinja))).toEqual([]);

  const rendered = cases.filter(({ jinja }) => jinja !== null);
  const refused = rendered.filter(({ ours }) => ours === null);
  expect(rendered.length).toBeGreaterThan(cases.length / 3);
  // Jinja2 lets some nonsense pass, such as a slice of a number.
  expect(refused.length > rendered.length / 50 ? shortest(refused) : []).toEqual([]);
});
