export async function buildExtension() {}
