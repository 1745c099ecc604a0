// Prints all that jsroot reads from a ROOT file, as lines of "object <tab> member <tab> value", each URI-encoded.
import { pathToFileURL } from 'node:url';
import { writeFileSync } from 'node:fs';

const [modules, input, output] = process.argv.slice(1);
const { openFile } = await import(pathToFileURL(`${modules}/io.mjs`));
const lines = [];
// jsroot makes one character of each byte of a string.
const encode = cell => encodeURIComponent(Buffer.from(String(cell), 'latin1').toString('utf8'));
const print = (...cells) => lines.push(cells.map(encode).join('\t'));

function printMembers(path, member, value) {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    if (value === null || typeof value !== 'object') {
        print(path, member, value);
    } else if (isList && value.every(item => typeof item !== 'object')) {
        print(path, member, Array.from(value).join(' '));
    } else {
        for (const [name, inner] of Object.entries(value)) {
            if (name.startsWith('$') || typeof inner === 'function') continue;
            printMembers(path, member ? `${member}.${name}` : name, inner);
        }
    }
}

async function printEntries(path, tree) {
    const { TSelector, treeProcess } = await import(pathToFileURL(`${modules}/tree.mjs`));
    const selector = new TSelector();
    const rows = new Map(tree.fBranches.arr.map(branch => [branch.fName, []]));
    tree.fBranches.arr.forEach(branch => selector.addBranch(branch, branch.fName));
    selector.Process = function () {
        for (const [name, entries] of rows) {
            const value = this.tgtobj[name];
            entries.push(typeof value === 'object' ? Array.from(value).join(' ') : value);
        }
    };
    if (tree.fEntries > 0) await treeProcess(tree, selector);
    for (const [name, entries] of rows) print(path, `branch ${name}`, entries.map(entry => `${entry};`).join(''));
}

async function printDirectory(file, prefix, keys) {
    for (const key of keys) {
        const path = prefix + key.fName;
        const object = await file.readObject(path, key.fCycle);
        if (key.fClassName.startsWith('TDirectory')) {
            await printDirectory(file, `${path}/`, object.fKeys);
        } else if (key.fName !== 'StreamerInfo') {
            printMembers(path, '', object);
            if (key.fClassName === 'TTree') await printEntries(path, object);
        }
    }
}

const file = await openFile(input);
await printDirectory(file, '', file.fKeys);
for (const info of file.fStreamerInfos.arr.filter(item => item.fElements)) printMembers(`#${info.fName}`, '', info);
writeFileSync(output, lines.join('\n'));
