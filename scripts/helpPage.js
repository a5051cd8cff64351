const STYLE = `
  :root { color-scheme: light dark }
  body { font: 16px/1.55 "Segoe UI", system-ui, sans-serif; max-width: 54rem; margin: 2rem auto; padding: 0 1rem }
  table { border-collapse: collapse; display: block; overflow-x: auto }
  th, td { border: 1px solid #8886; padding: 0.25rem 0.6rem; text-align: left }
  pre { background: #8882; padding: 0.75rem; overflow-x: auto }
  img { max-width: 100% }`;

/** A page of docs/ as HTML, so that help links work wherever the add-in is hosted. Anchors are named as on GitHub. */
module.exports = async function helpPage(markdown) {
  const { marked } = await import("marked");
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/<[^>]*>|&[^;]*;|[^\w -]/g, "")
      .replaceAll(" ", "-");
  const body = marked
    .parse(markdown.toString())
    .replace(
      /<h([23])>(.*?)<\/h\1>/g,
      (_, level, heading) => `<h${level} id="${anchor(heading)}">${heading}</h${level}>`,
    )
    .replace(/href="([\w-]+)\.md/g, 'href="$1.html');
  const [, title] = /<h1>(.*?)<\/h1>/.exec(body);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · LWAE</title>
<link rel="icon" href="../assets/icon-32.png">
<style>${STYLE}</style>
<main>${body}</main>
</html>`;
};
