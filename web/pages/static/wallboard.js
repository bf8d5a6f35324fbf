// @ts-check
// Keeps an unattended screen current. While the server is away the old figures
// stay up, with their time; a revoked link takes them down.

const everyMinute = 60_000;

setInterval(async () => {
  const response = await fetch(location.href).catch(() => null);
  if (!response || (!response.ok && response.status !== 404)) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
  if (fresh) document.querySelector("main")?.replaceWith(fresh);
}, everyMinute);
