// Decodes a file with npm's `sixel` once for each byte of standard input. Each answer is three
// doubles (the processor time, the width and the number of bytes) and then the pixels.
//
// The package runs at its best: one warm decoder keeps its memory, and gets only the string's data.
const fs = require('fs');
const [packagePath, file] = process.argv.slice(1);
const decoder = new (require(packagePath).Decoder)();
const string = fs.readFileSync(file);
const data = string.subarray(string.indexOf('q') + 1, string.lastIndexOf('\x1b'));

function decode() {
  const start = process.cpuUsage();
  decoder.init();
  decoder.decode(data);
  const pixels = decoder.data8;
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1e6, pixels];
}

function write(array) {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(1, bytes, done);
}

for (let warmUp = 0; warmUp < 10; warmUp++) decode();
while (fs.readSync(0, Buffer.alloc(1)) > 0) {
  const [seconds, pixels] = decode();
  write(Float64Array.of(seconds, decoder.width, pixels.length));
  write(pixels);
}
