/**
 * The plan of every stable sort: {@link org.dpqs.internal.object.plan.RunPlan} cuts a range into
 * runs and stretches and chooses the method for each, and the {@link
 * org.dpqs.internal.object.plan.Guard} checks the comparator. Its doubts go to the {@link
 * org.dpqs.internal.object.plan.SecondOpinion}. Each choice depends on the input, the order and the
 * start-up flags alone.
 */
package org.dpqs.internal.object.plan;
