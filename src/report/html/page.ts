/** `--format html`: one file with its data, script and style. It loads nothing, and its policy lets it load nothing. */
import fs from 'node:fs';
import path from 'node:path';
import { transforms } from '../../../transforms';
import { relativeTo } from '../../source/paths';
import { bulkTransforms } from '../bulk';
import { patchHeader } from '../diff';
import { escaped } from '../escape';
import type { PageData, RunResult } from '../report';

function sha256(text: string): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return createHash('sha256').update(text).digest('base64');
}

function dataOf({ report, reviews, patches, patchBase, project, command = '', lowLevels }: RunResult): PageData {
  const changes = report.changes.map((change) => ({ ...change, edits: undefined }));
  const files = reviews.map(({ path: location, ...review }) => ({
    ...review,
    patchHeader: patchHeader(patchBase, location),
  }));
  const changed = patches.map((patch) => relativeTo(patchBase, patch.path));
  return {
    report: { ...report, changes },
    files,
    digest: sha256(JSON.stringify([project, changes, files])),
    project,
    command,
    base: { name: path.basename(patchBase) || patchBase, entry: changed[0]?.split('/')[0] ?? '' },
    lowLevels,
    risks: Object.fromEntries(
      transforms.flatMap(({ reasons }) =>
        Object.entries(reasons).flatMap(([id, { risk }]) => (risk ? [[id, risk]] : [])),
      ),
    ),
    bulkTransforms,
  };
}

export function printPage(result: RunResult): string {
  const [script, style] = ['js', 'css'].map((ending) =>
    fs.readFileSync(path.join(__dirname, `review-page.${ending}`), 'utf8'),
  );
  // In ASCII the page survives any shell's redirection, and without `<` no text can end the element.
  const data = JSON.stringify(dataOf(result)).replace(/[<\x7f-\uffff]/g, escaped);
  const hash = (text: string): string => `'sha256-${sha256(text)}'`;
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
