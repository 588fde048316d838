import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from '../src/core/policy.ts';

const POLICY = { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY };

function guidePage(language: string): string {
  const markdown = readFileSync(`docs/guide-${language}.md`, 'utf8');
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="${POLICY['http-equiv']}" content="${POLICY.content}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="guide.css">
<title>${/^# (.*)/.exec(markdown)?.[1] ?? ''}</title>
</head>
<body><main>${marked.parse(markdown, { async: false })}</main></body>
</html>
`;
}

/** Puts the user guides beside the page, and the policy into it. The development server needs inline code. */
export const guidePages: Plugin = {
  name: 'guide-pages',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="${POLICY['http-equiv']}" content="${POLICY.content}" />`,
    ),
  generateBundle() {
    for (const language of ['de', 'en'])
      this.emitFile({ type: 'asset', fileName: `guide-${language}.html`, source: guidePage(language) });
  },
};
