// The far end of `isolated`.
const [moduleUrl, exportName, args] = process.argv.slice(2);
const exported = await import(moduleUrl);
console.log(JSON.stringify(await exported[exportName](...JSON.parse(args))));
