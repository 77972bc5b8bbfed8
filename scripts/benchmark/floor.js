// The least that any tool must do: walk a tree and read every Java file.
const fs = require('node:fs');

function walk(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) walk(`${folder}/${entry.name}`);
    else if (entry.name.endsWith('.java')) fs.readFileSync(`${folder}/${entry.name}`);
  }
}

walk(process.argv[2]);
