import { Octokit } from '@octokit/rest';
import { GitHub, PLUGINS, clientOptions } from '../../../src/repository/github/client.js';
import { TOKEN } from './server.js';

/** Gives `use` the product's client for a loopback GitHub. It does not pause between its tries. */
export function withClient(github, use) {
  return github.during((baseUrl) => {
    const options = clientOptions(() => undefined);
    const octokit = new (Octokit.plugin(...PLUGINS))({
      ...options,
      retry: { ...options.retry, retryAfterBaseValue: 1 },
      throttle: { enabled: false },
      auth: TOKEN,
      baseUrl,
    });
    return use(new GitHub(octokit, { owner: 'acme', repo: 'rover' }));
  });
}
