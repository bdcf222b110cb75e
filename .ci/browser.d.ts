// Browsers have had this since 2023, but Debian 12's TypeScript does not know it.
declare const DecompressionStream: new (format: "deflate") => TransformStream<Uint8Array, Uint8Array>;
