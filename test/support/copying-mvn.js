/** Stands in for mvn: copies what each project asks for from the folder in `REMOTE`, and notes how it was called. */
const fs = require('node:fs');
const path = require('node:path');

const { REMOTE, MAVEN_ARGS } = process.env;
const args = process.argv.slice(2);
const local = args.find((each) => each.startsWith('-Dmaven.repo.local=')).replace(/.*?=/, '');
fs.writeFileSync(path.join(REMOTE, 'call.json'), JSON.stringify({ args, MAVEN_ARGS }));

for (const project of fs.readdirSync('.').filter((name) => /^a\d+\.xml$/.test(name))) {
  const [, wanted] = fs.readFileSync(project, 'utf8').split('<dependency>');
  const [group, artifact, version, type] = Array.from(wanted.matchAll(/<\w+>([^<]+)/g), (match) => match[1]);
  for (const ending of ['pom', type]) {
    const file = path.join(...group.split('.'), artifact, version, `${artifact}-${version}.${ending}`);
    if (fs.existsSync(path.join(REMOTE, file))) fs.cpSync(path.join(REMOTE, file), path.join(local, file));
  }
}
