/**
 * The plan of the stable sorts: {@link org.dpqs.internal.object.plan.RunPlan} cuts a range into
 * runs and stretches, and {@link org.dpqs.internal.object.plan.StretchPlan} chooses the method for
 * one stretch. Each choice depends on the input, the order and the start-up flags alone.
 */
package org.dpqs.internal.object.plan;
