// The site's HTML.

export interface Exhibit {
  readonly name: string;
  readonly caption: string;
  readonly code: string;
  readonly width: number;
  readonly height: number;
}

/** With no source allowed for connections, nothing that is dropped on a page can leave it. */
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; worker-src blob:; form-action 'none'; base-uri 'none'";

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function page(title: string, body: string): string {
  const link = (name: string, href: string): string =>
    `<a href="${href}"${name === title ? ' aria-current="page"' : ""}>${name}</a>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · trellis-graphics</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<header><h1>trellis-graphics</h1><nav>${link("Gallery", "index.html")}${link("Playground", "playground.html")}</nav></header>
${body}
</html>
`;
}

export function galleryBody(exhibits: readonly Exhibit[]): string {
  const thumbnails = exhibits.map(
    ({ name }) => `<a href="#${name}"><img src="pictures/${name}.png" alt="${name}" loading="lazy"></a>`,
  );
  const sections = exhibits.map(
    ({ name, caption, code, width, height }) => `<section id="${name}">
<img src="pictures/${name}.png" alt="${escaped(caption)}" width="${width}" height="${height}" loading="lazy">
<div><h2>${name}</h2><p>${escaped(caption)}</p><pre><code>${escaped(code)}</code></pre></div>
</section>`,
  );
  return `<main class="gallery">\n<nav aria-label="Pictures">${thumbnails.join("\n")}</nav>\n${sections.join("\n")}\n</main>`;
}
