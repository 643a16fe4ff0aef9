// Writes a ZIP file without compression. The page has no build step and loads no library.

const CRC = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});
const [VERSION, UTF8_NAMES, STORED, FIRST_DAY] = [20, 0x800, 0, 0x21];

const checksum = (bytes) => ~bytes.reduce((crc, byte) => CRC[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0;
const short = (value) => [value & 255, (value >>> 8) & 255];
const long = (value) => [...short(value), ...short(value >>> 16)];

/** `files` are pairs of path and bytes. */
export function zipped(files) {
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [path, data] of files) {
    const name = new TextEncoder().encode(path);
    const about = [
      ...[VERSION, UTF8_NAMES, STORED, 0, FIRST_DAY].flatMap(short),
      ...[checksum(data), data.length, data.length].flatMap(long), ...short(name.length), ...short(0),
    ];
    const header = Uint8Array.of(...long(0x04034b50), ...about, ...name);
    directory.push(Uint8Array.of(...long(0x02014b50), ...short(VERSION), ...about, ...Array(10).fill(0), ...long(offset), ...name));
    members.push(header, data);
    offset += header.length + data.length;
  }
  const size = directory.reduce((sum, entry) => sum + entry.length, 0);
  const end = Uint8Array.of(...long(0x06054b50), ...[0, 0, files.length, files.length].flatMap(short), ...long(size), ...long(offset), 0, 0);
  return new Blob([...members, ...directory, end], { type: "application/zip" });
}
