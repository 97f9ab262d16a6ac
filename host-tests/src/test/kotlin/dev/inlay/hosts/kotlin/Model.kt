package dev.inlay.hosts.kotlin

import dev.inlay.policy.Export
import dev.inlay.policy.Hidden

data class Account(val name: String, @field:Hidden var password: String, internal val risk: Int) {
  constructor(risk: Int) : this("guest", "", risk)

  var isActive = true
  @field:Hidden var isAdmin = false
}

data class Token(val label: String, @get:Hidden val value: String)

data class Team(val title: String, val lead: Account)

data class Point(val x: Int, val y: Int)

data class Offer(@field:Export var price: Int, val cost: Int)

/** A mark with no target lands on the field. A value class mangles its property's getter. */
class Wallet {
  val owner by lazy { "guest" }
  @Hidden val seed = "seed"
  @Hidden val balance = Cents(5)
  @delegate:Hidden val phrase by lazy { "phrase" }
  @Hidden @get:JvmName("recoveryWords") val words = "words"
}

class Basket {
  val fixed: List<Int> = listOf(3, 1, 2)
  val none: List<Int> = emptyList()
  val built: List<Int> = buildList { addAll(fixed) }
  val rates: Map<String, Int> = buildMap { put("vat", 19) }
  val weights: MutableList<Double> = mutableListOf()
  val sizes: MutableSet<Int> = mutableSetOf(1)
  val queue = ArrayDeque(fixed)

  fun total(price: (Int) -> Int) = fixed.sumOf(price)
}

/** Each internal member notes that it ran. */
class Safe(private val ran: MutableList<String>) {
  internal constructor(ran: MutableList<String>, code: Int) : this(ran) {
    ran.add("constructor $code")
  }

  var limit = 5
    internal set(value) {
      ran.add("limit=")
      field = value
    }

  @JvmField internal var code = 1234

  internal fun unlock() = ran.add("unlock")

  @JvmName("forceOpen") internal fun force() = ran.add("forceOpen")

  @PublishedApi internal fun reset() = ran.add("reset")

  companion object {
    internal const val MASTER_CODE = 9999
    const val MAKER = "Acme"
  }
}
