export function words(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** Each Sphinx domain's names with its prefix. The default and the standard domain's also work without. */
export function inDomains(domains: Record<string, string>): string[] {
  return Object.entries(domains).flatMap(([domain, names]) => [
    ...words(names).map((name) => `${domain}:${name}`),
    ...(domain === 'py' || domain === 'std' ? words(names) : []),
  ]);
}
