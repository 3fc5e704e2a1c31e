"""Turn a basket into an invoice."""

from dataclasses import dataclass

TAX_RATE = 0.21
FREE_SHIPPING_FROM = 50.00


@dataclass(frozen=True)
class Item:
    name: str
    price: float
    quantity: int = 1


def subtotal(basket: list[Item]) -> float:
    """Add up the basket, before tax and shipping."""
    return sum(item.price * item.quantity for item in basket)


def discount(basket: list[Item]) -> float:
    """Take a tenth off whatever is bought by the dozen."""
    dozens = [item for item in basket if item.quantity >= 12]
    return subtotal(dozens) / 10


def weight_class(basket: list[Item]) -> str:
    """Choose the packaging."""
    count = sum(item.quantity for item in basket)
    if count <= 2:
        return "envelope"
    if count <= 10:
        return "parcel"
    return "pallet"


def shipping(basket: list[Item]) -> float:
    """Price the delivery."""
    if subtotal(basket) >= FREE_SHIPPING_FROM:
        return 0.00
    rates = {"envelope": 1.95, "parcel": 5.49, "pallet": 39.00}
    return rates[weight_class(basket)]


def invoice(basket: list[Item]) -> str:
    """Write the invoice as plain text."""
    net = subtotal(basket) - discount(basket) + shipping(basket)
    rows = [format_row(item.name, item.price) for item in basket]
    rows.append(format_row("Delivery", shipping(basket)))
    rows.append(format_row("Tax", net * TAX_RATE))
    rows.append(format_row("Total", net * (1 + TAX_RATE)))
    return "\n".join(rows)


def format_row(label: str, amount: float) -> str:
    """Line up a label and an amount."""
    dots = "." * (40 - len(label))
    return f"{label} {dots} {amount:8.2f}"
