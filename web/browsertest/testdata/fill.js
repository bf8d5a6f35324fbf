// Sends each form of a page with the markup in every text field, and again without it in the
// fields that refuse it. Returns how many forms took it, and those whose answer made an element of it.
async (path, markup) => {
  const read = async (answer) => new DOMParser().parseFromString(await answer.text(), "text/html");
  const load = async () => [...(await read(await fetch(path))).querySelectorAll("main form[method=post]:not([enctype])")];
  const outcome = { taken: 0, faults: [] };
  for (let i = 0, count = (await load()).length; i < count; i++) {
    const form = (await load())[i]; // afresh, for the version that the last form left
    if (!form) break;
    const action = form.getAttribute("action") ?? path;
    let fields = [...form.elements].filter((field) => ["text", "textarea"].includes(field.type) && field.name && !field.disabled);
    for (let attempt = 0; fields.length > 0 && attempt < 4; attempt++) {
      const body = new URLSearchParams(new FormData(form));
      for (const field of fields) body.set(field.name, markup);
      const answer = await fetch(action, { method: "POST", body });
      const page = await read(answer);
      if (page.querySelector("#odd") || answer.status >= 500) outcome.faults.push(`${action} (${answer.status})`);
      if (answer.ok) outcome.taken++;
      const refusing = [...page.querySelectorAll("[aria-invalid=true]")].map((field) => field.name);
      if (answer.ok || refusing.length === 0) break;
      fields = fields.filter((field) => !refusing.includes(field.name));
    }
  }
  return outcome;
}
