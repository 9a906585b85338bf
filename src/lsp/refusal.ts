/** An error whose message tells the user why a command was not carried out. It is shown, and not reported. */
export class Refusal extends Error {}
