// A link for each lesson at the largest input that it takes, as `cargo xtask dist` listed them.
import { readFileSync } from "node:fs";
import path from "node:path";

const listing = readFileSync(path.join(import.meta.dirname, "../../target/course.tsv"), "utf8");

export const LIMITS = listing.trim().split("\n").map((line) => line.split("\t")[2]);
