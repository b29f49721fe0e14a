/** One `Project-URL`. A value with no comma is all label, and its `url` is empty. */
export interface ProjectUrl {
  label: string;
  url: string;
}

/** A field that the spec does not define, or a repeat of one that may stand only once. */
export interface UnparsedField {
  name: string;
  value: string;
}

/** Core metadata, as strings the way they were written. An absent field is an absent key. */
export interface CoreMetadata {
  metadataVersion?: string;
  name?: string;
  version?: string;
  summary?: string;
  description?: string;
  descriptionContentType?: string;
  homePage?: string;
  downloadUrl?: string;
  author?: string;
  authorEmail?: string;
  maintainer?: string;
  maintainerEmail?: string;
  license?: string;
  licenseExpression?: string;
  requiresPython?: string;

  dynamic?: string[];
  platforms?: string[];
  supportedPlatforms?: string[];
  keywords?: string[];
  classifiers?: string[];
  licenseFiles?: string[];
  requiresDist?: string[];
  requiresExternal?: string[];
  providesExtra?: string[];
  providesDist?: string[];
  obsoletesDist?: string[];
  /** An empty list says "no modules"; an absent one says "unknown". */
  importNames?: string[];
  importNamespaces?: string[];
  requires?: string[];
  provides?: string[];
  obsoletes?: string[];

  projectUrls?: ProjectUrl[];
  unparsed?: UnparsedField[];
}
