import { setOutput } from '@actions/core';
import { UserError } from '../common/errors.js';
import { openProject, packageNamed } from '../formats/project.js';
import { type Published, publish } from '../release/publish.js';
import { batching } from '../repository/batching.js';
import { withCheckout } from '../repository/git/checkout.js';
import { statusOf } from '../repository/github/client.js';
import { storeAt } from '../repository/github/pull-request.js';
import { treeReader } from '../repository/github/trees.js';
import { Snapshot } from '../repository/snapshot.js';
import { findAssets } from './assets.js';
import type { Inputs } from './inputs.js';
import { connect, reportVersions, variable } from './runner.js';

export async function release(inputs: Inputs): Promise<boolean> {
  const workspace = variable('GITHUB_WORKSPACE');
  const github = await connect(inputs.token);
  // A job may have committed since it began. The changelog is read from GitHub, so what is tagged is what was pushed.
  const sha =
    (await withCheckout(workspace, async ({ gitFolder, git }) => gitFolder && git.attempt('rev-parse', 'HEAD'))) ??
    variable('GITHUB_SHA');
  const files = await treeReader(github)(sha).catch((error: unknown) => {
    if (![404, 422].includes(statusOf(error) ?? 0)) throw error;
    throw new UserError(
      `GitHub does not have the commit ${sha}. Push it before this step, and check that the token’s permissions have "contents: write".`,
      { cause: error },
    );
  });
  // The order of pending fragments does not matter here.
  const store = { ...storeAt(github, sha), landingOrder: () => Promise.resolve(new Map<string, number>()) };
  const project = await openProject(new Snapshot(files, batching(store)), { configPath: inputs.configPath });
  const published: Published[] = [];
  try {
    await publish(github, project, {
      packages: inputs.package === undefined ? project.packages : [packageNamed(project, inputs.package)],
      sha,
      assetsOf: (released, version) => findAssets(workspace, inputs.assets, released, version),
      onPublished: (each) => published.push(each),
    });
    reportVersions(published, 'Every package’s newest version has its tag.');
  } finally {
    setOutput('releases', JSON.stringify(published));
  }
  setOutput('result', 'pass');
  return true;
}
