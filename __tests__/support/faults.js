const refusal = (status, message, headers) => ({ status, headers, body: { message } });

/** What a request may meet, for `LoopbackGitHub.fault`. */
export const FAULTS = {
  reset: 'reset',
  'a lost answer': 'lost',
  'a cut-off body': 'cut',
  502: refusal(502, 'Bad Gateway'),
  403: refusal(403, 'Resource not accessible by integration'),
  'a long rate limit': refusal(429, 'Too many requests', { 'retry-after': '3600' }),
};

export const GRAPHQL_ERROR = {
  body: { data: { repository: null }, errors: [{ type: 'INTERNAL', message: 'Something failed' }] },
};
