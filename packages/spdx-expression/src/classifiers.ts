import { type Reading, readLicenseName } from "./names.js";

const OSI = "License :: OSI Approved";
const PROPRIETARY = "LicenseRef-Proprietary";

/** The classifiers that name one license, without `License ::` and `OSI Approved ::`. */
const CERTAIN: Readonly<Record<string, string>> = {
  "Aladdin Free Public License (AFPL)": "Aladdin",
  "Attribution Assurance License": "AAL",
  "Blue Oak Model License (BlueOak-1.0.0)": "BlueOak-1.0.0",
  "Boost Software License 1.0 (BSL-1.0)": "BSL-1.0",
  "CC0 1.0 Universal (CC0 1.0) Public Domain Dedication": "CC0-1.0",
  "CEA CNRS Inria Logiciel Libre License, version 2.1 (CeCILL-2.1)": "CECILL-2.1",
  "CeCILL-B Free Software License Agreement (CECILL-B)": "CECILL-B",
  "CeCILL-C Free Software License Agreement (CECILL-C)": "CECILL-C",
  "CMU License (MIT-CMU)": "MIT-CMU",
  "Common Development and Distribution License 1.0 (CDDL-1.0)": "CDDL-1.0",
  "Common Public License": "CPL-1.0",
  "Eclipse Public License 1.0 (EPL-1.0)": "EPL-1.0",
  "Eclipse Public License 2.0 (EPL-2.0)": "EPL-2.0",
  "Educational Community License, Version 2.0 (ECL-2.0)": "ECL-2.0",
  "European Union Public Licence 1.0 (EUPL 1.0)": "EUPL-1.0",
  "European Union Public Licence 1.1 (EUPL 1.1)": "EUPL-1.1",
  "European Union Public Licence 1.2 (EUPL 1.2)": "EUPL-1.2",
  "GNU Affero General Public License v3 or later (AGPLv3+)": "AGPL-3.0-or-later",
  "GNU General Public License v2 or later (GPLv2+)": "GPL-2.0-or-later",
  "GNU General Public License v3 or later (GPLv3+)": "GPL-3.0-or-later",
  "GNU Lesser General Public License v3 or later (LGPLv3+)": "LGPL-3.0-or-later",
  "Historical Permission Notice and Disclaimer (HPND)": "HPND",
  "IBM Public License": "IPL-1.0",
  "Intel Open Source License": "Intel",
  "ISC License (ISCL)": "ISC",
  "MirOS License (MirOS)": "MirOS",
  "MIT License": "MIT",
  "MIT No Attribution License (MIT-0)": "MIT-0",
  "Motosoto License": "Motosoto",
  "Mozilla Public License 1.0 (MPL)": "MPL-1.0",
  "Mozilla Public License 1.1 (MPL 1.1)": "MPL-1.1",
  "Mozilla Public License 2.0 (MPL 2.0)": "MPL-2.0",
  "Mulan Permissive Software License v2 (MulanPSL-2.0)": "MulanPSL-2.0",
  "NASA Open Source Agreement v1.3 (NASA-1.3)": "NASA-1.3",
  "Nethack General Public License": "NGPL",
  "Nokia Open Source License": "Nokia",
  "Nokia Open Source License (NOKOS)": "Nokia",
  "Open Group Test Suite License": "OGTSL",
  "Open Software License 3.0 (OSL-3.0)": "OSL-3.0",
  "PostgreSQL License": "PostgreSQL",
  "Python License (CNRI Python License)": "CNRI-Python",
  "Qt Public License (QPL)": "QPL-1.0",
  "Ricoh Source Code Public License": "RSCPL",
  "SIL Open Font License 1.1 (OFL-1.1)": "OFL-1.1",
  "Sleepycat License": "Sleepycat",
  "Sun Public License": "SPL-1.0",
  "The Unlicense (Unlicense)": "Unlicense",
  "Universal Permissive License (UPL)": "UPL-1.0",
  "University of Illinois/NCSA Open Source License": "NCSA",
  "Vovida Software License 1.0": "VSL-1.0",
  "X.Net License": "Xnet",
  "Zero-Clause BSD (0BSD)": "0BSD",
  "zlib/libpng License": "Zlib",
};

/** The ambiguous classifiers whose candidates, unlike those of "BSD License", are not in their words. */
const UNCERTAIN: Readonly<Record<string, string>> = {
  "Eiffel Forum License": "EFL-2.0 EFL-1.0",
  "Eiffel Forum License (EFL)": "EFL-2.0 EFL-1.0",
  "Free For Educational Use": PROPRIETARY,
  "Free For Home Use": PROPRIETARY,
  "Free for non-commercial use": PROPRIETARY,
  "Free To Use But Restricted": PROPRIETARY,
  "Freely Distributable": PROPRIETARY,
  Freeware: PROPRIETARY,
  "Netscape Public License (NPL)": "NPL-1.1 NPL-1.0",
  "Sun Industry Standards Source License (SISSL)": "SISSL SISSL-1.2",
  "W3C License": "W3C-20150513 W3C W3C-19980720",
};

/** Whether a classifier is about the license. */
export function isLicenseClassifier(classifier: string): boolean {
  return classifier.startsWith("License ::");
}

/** Whether a classifier only says who approves of the license, and so fits any. */
export function isApproval(classifier: string): boolean {
  return classifier === OSI || classifier === "License :: DFSG approved";
}

/** The classifiers that have a child among the others. Only `OSI Approved` has children at all. */
export function findParents(classifiers: readonly string[]): string[] {
  const hasChild = classifiers.some((classifier) => classifier.startsWith(`${OSI} ::`));
  return hasChild && classifiers.includes(OSI) ? [OSI] : [];
}

/** The licenses that a classifier can mean, by the appendix of PEP 639. */
export function readClassifier(classifier: string): Reading {
  const name = classifier.replace(/^License :: (?:OSI Approved :: )?/, "");
  const table = [CERTAIN, UNCERTAIN].find((rows) => Object.hasOwn(rows, name));
  const candidates = table?.[name]?.split(" ") ?? readLicenseName(name).candidates;
  return { candidates, certain: table === CERTAIN };
}
