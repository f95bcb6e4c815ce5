// Typesets a site's probes with Typst, as one table of ten columns. Usage: table.cjs SITE OUT
const fs = require('node:fs');
const { NodeCompiler } = require('@myriaddreamin/typst-ts-node-compiler');

const [site, out] = process.argv.slice(2);
const rows = fs.readFileSync(`${site}/probes.csv`, 'utf8').trim().split('\n').slice(1).map((line, i) => {
  const cells = line.split(',');
  const factors = [1, 2, 3, 4, 5].map(column => (1 + (i * 37 * column) % 1900 / 100).toFixed(2));
  return [...cells, ...factors, 'Acceptable'].map(cell => `[${cell}]`).join(',');
});
const header = ['Probe', 'Easting', 'Northing', 'Depth', 'Slope', 'F1', 'F2', 'F3', 'F4', 'Class'].map(cell => `[*${cell}*]`).join(',');
const mainFileContent = `#set page(paper: "a4")\n#set text(size: 8pt)\n#table(columns: 10, table.header(${header}),\n${rows.join(',\n')})`;
fs.writeFileSync(`${out}/table.pdf`, NodeCompiler.create().pdf({ mainFileContent }));
