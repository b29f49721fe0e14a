/** Texts that `build.ts` makes: `built:worker` is a script, and `built:board` a `Board` as JSON. */
declare module "built:*" {
  const text: string;
  export default text;
}
