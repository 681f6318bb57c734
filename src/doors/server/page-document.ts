import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inPlugin } from '../../base/places';

const MODULES = ['preact', 'preact/hooks', 'preact/jsx-runtime'];

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1f5fbf"/><path d="M4 8.5l3 3 5-7" fill="none" stroke="#fff" stroke-width="2"/></svg>`;

const dataUrl = (type: string, content: string | Buffer): string =>
  `data:${type};base64,${Buffer.from(content).toString('base64')}`;

/** Only the document's own script and style run, it can call only this server, and no string can become markup. */
const policy = (nonce: string): string =>
  [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join('; ');

/**
 * The page, as one document: a browser sends no token when it fetches a script. A module's imports inherit its nonce,
 * which lets preact's files in.
 */
export function pageResponse(): Response {
  const nonce = randomBytes(16).toString('base64');
  const built = (name: string): string => readFileSync(inPlugin('dist', 'page', name), 'utf8');
  const imports = Object.fromEntries(
    MODULES.map((name) => [name, dataUrl('text/javascript', readFileSync(require.resolve(name)))]),
  );
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Kasidit</title>
<link rel="icon" href="${dataUrl('image/svg+xml', ICON)}">
<style nonce="${nonce}">${built('main.css')}</style>
<script type="importmap" nonce="${nonce}">${JSON.stringify({ imports })}</script>
<script type="module" nonce="${nonce}">${built('main.js')}</script>
</head>
<body><noscript>This page needs JavaScript.</noscript></body>
</html>
`;
  return new Response(html, {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policy(nonce),
      // The page's address holds the token.
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    },
  });
}
