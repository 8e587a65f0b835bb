// Small packages to build test repositories from.
export const section = (title, body) => `${title}\n${'^'.repeat(title.length)}\n\n${body}\n`;

export const TIERED_CHANGELOG = `Changelog
---------

2.3.1 (2026-03-04)
~~~~~~~~~~~~~~~~~~

${section('Fixed', '* Fixed the gripper, as the `manual`_ describes.')}
.. _manual: https://example.org/manual
`;

export const tieredPackage = (root) => ({
  [`${root}/config/extension.toml`]: '[package]\nversion = "2.3.1"\n',
  [`${root}/docs/CHANGELOG.rst`]: TIERED_CHANGELOG,
  [`${root}/changelog.d/.gitkeep`]: '',
  [`${root}/main.py`]: 'speed = 1\n',
});

export const TOWNCRIER_NEWS = `News
####

.. towncrier release notes start

Rover 0.9.0 (2026-03-04)
========================

- The wheels turn.
`;

/** `prefix` is empty or ends in a slash; `settings` are further lines of `[tool.towncrier]`. */
export const towncrierPackage = (prefix = '', settings = '') => ({
  [`${prefix}pyproject.toml`]: `[project]\nname = "rover"\nversion = "0.9.0"\n\n[tool.towncrier]\nname = "Rover"\ndirectory = "news"\n${settings}`,
  [`${prefix}NEWS.rst`]: TOWNCRIER_NEWS,
  [`${prefix}news/.gitkeep`]: '',
  [`${prefix}main.py`]: 'speed = 1\n',
});
