import fc from 'fast-check';

const PIECES = [
  ...['\n', '\n', '\n\n', ' ', '  ', '\t', '- ', '1. ', '> ', '# ', '### ', '---', '===', 'word', 'a_b', '\\', '😀'],
  ...['`', '``', '```', '~~~', ':::', '{note}', '{eval-rst}', '{ref}', ':ref:', '(label)=', '[a](b)', '[a]: b', '_'],
  ...['<!--', '-->', '<div>', '<path>', '@name', 'a@b.org', 'https://example.org/@a', '.. note::'],
];

export const markdownText = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));
