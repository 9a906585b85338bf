export { MarkerArea, type InspectionSummary, type MarkerAreaProps } from './marker-area.js';
export { stripeSourcesField, useStripeSource, type StripeRange, type StripeSource } from './stripe-source.js';
export type { Stripe } from './stripes.js';
export { showTooltip, useTooltipSource, type TooltipRequest, type TooltipSource } from './tooltip-sources.js';
