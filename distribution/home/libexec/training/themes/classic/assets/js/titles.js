export const titles = async (url) => (await (await fetch(url)).json()).map((page) => page.title);
