// By convention, each member here that is internal has "inner" in its name or takes a Long.
package dev.inlay.hosts.kotlin

import java.time.DayOfWeek

class Ledger(val owner: String = "ops") {
  internal constructor(seed: Long) : this("seed $seed")

  @JvmOverloads internal constructor(seed: Long, scale: Int, note: String = "") : this("$seed $scale $note")

  @JvmOverloads constructor(day: DayOfWeek, note: String = "") : this("$day$note")

  internal var innerBalance = 1
  internal val isInnerOpen = true

  @set:JvmName("setInnerLimit")
  var limit = 2
    internal set

  @get:JvmName("innerRenamedGetter") internal val renamed = 3
  @PublishedApi internal var innerPublished = 4
  @JvmField internal var innerField = 5
  @JvmField var field = 6
  internal lateinit var innerLate: String
  lateinit var late: String

  internal fun innerAudit() = 7

  @JvmName("innerRenamed") internal fun rename() = 8

  @PublishedApi internal fun post(amount: Long) = amount

  fun post(amount: Int) = amount

  fun post(note: String) = note

  @PublishedApi internal suspend fun innerWait() = 9

  @PublishedApi internal fun <T> innerGeneric(value: T, vararg more: Int?) = listOf(value, more)

  fun `price$net`() = 10

  companion object {
    internal const val INNER_CONSTANT = 11
    const val CONSTANT = 12
    @JvmField internal val innerShared = 13

    @JvmStatic internal fun innerCreate() = Ledger()

    @JvmStatic @JvmName("innerOpen") internal fun open() = Ledger()

    @JvmStatic fun create() = Ledger()
  }
}

class Registry {
  internal companion object InnerFactory
}

@JvmInline value class Cents(val count: Int)

internal const val INNER_RATE = 14
const val RATE = 15
internal var innerCounter = 16
var counter = 17

internal fun innerTopLevel() = 18

internal fun innerValue(cents: Cents) = cents.count

internal fun String.innerExtension(other: Any) = this + other

context(day: DayOfWeek)
internal fun innerContext(note: String) = "$day$note"

internal fun describe(amount: Long) = "long $amount"

fun describe(amount: Int) = "int $amount"

fun describe(amounts: Array<String>) = amounts.size
