export const DOC_FORMATS = ["md", "mdx"] as const;
export type DocFormat = (typeof DOC_FORMATS)[number];
