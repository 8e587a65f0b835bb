import { UserError } from './errors.js';

/** As YYYY-MM-DD. For a reproducible build, SOURCE_DATE_EPOCH sets it. */
export function today({ SOURCE_DATE_EPOCH: epoch }: NodeJS.ProcessEnv): string {
  if (epoch && !/^\d{1,11}$/.test(epoch))
    throw new UserError(`SOURCE_DATE_EPOCH is "${epoch}". Set it to a number of seconds, or unset it.`);
  const now = new Date();
  return new Date(epoch ? Number(epoch) * 1000 : now.getTime() - now.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 10);
}
