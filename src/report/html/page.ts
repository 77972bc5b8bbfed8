/** `--format html`: one file with its data, script and style. It loads nothing, and its policy lets it load nothing. */
import fs from 'node:fs';
import path from 'node:path';
import { patchHeader } from '../diff';
import { escaped } from '../escape';
import type { PageData, RunResult } from '../report';

export function printPage({ report, reviews, patchBase }: RunResult): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  const [script, style] = ['js', 'css'].map((ending) =>
    fs.readFileSync(path.join(__dirname, `review-page.${ending}`), 'utf8'),
  );
  const files = reviews.map(({ path: location, ...review }) => ({
    ...review,
    patchHeader: patchHeader(patchBase, location),
  }));
  // In ASCII the page survives any shell's redirection, and without `<` no text can end the element.
  const data = JSON.stringify({ report, files } satisfies PageData).replace(/[<\x7f-\uffff]/g, escaped);
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>catchfold review</title>
<style>${style}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${script}</script>
`;
}
