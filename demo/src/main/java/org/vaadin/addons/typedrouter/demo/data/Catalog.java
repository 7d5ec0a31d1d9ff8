package org.vaadin.addons.typedrouter.demo.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads and changes products. */
@Service
@Transactional(readOnly = true)
public class Catalog {

    private static final int BATCH = 2_000;

    private final ItemRepository items;

    Catalog(ItemRepository items) {
        this.items = items;
    }

    public Optional<Item> find(long id) {
        return items.findById(id).map(ItemEntity::toItem);
    }

    /** Returns any range of rows, as a lazy grid asks for. */
    public List<Item> find(Criteria criteria, Sort sort, int offset, int limit) {
        // A position names the row before the first one that is wanted.
        ScrollPosition position = offset == 0 ? ScrollPosition.offset() : ScrollPosition.offset(offset - 1L);
        return items.findByNameContainingIgnoreCaseAndStockGreaterThanEqualAndCategoryIn(
                        criteria.text(), criteria.leastStock(), criteria.admitted(), position, Limit.of(limit), sort)
                .map(ItemEntity::toItem)
                .getContent();
    }

    /** Returns all that are found. They are fetched in batches as the stream is read, so it needs no transaction and no closing. */
    public Stream<Item> findAll(Criteria criteria, Sort sort) {
        return Stream.iterate(0, offset -> offset + BATCH)
                .map(offset -> find(criteria, sort, offset, BATCH))
                .takeWhile(batch -> !batch.isEmpty())
                .flatMap(List::stream);
    }

    public int count(Criteria criteria) {
        return items.countByNameContainingIgnoreCaseAndStockGreaterThanEqualAndCategoryIn(
                criteria.text(), criteria.leastStock(), criteria.admitted());
    }

    /** Returns a page. The id comes last in the order, so that no row repeats or goes missing between pages. */
    public List<Item> find(Criteria criteria, Pageable page) {
        return find(criteria, page.getSort().and(Sort.by("id")), (int) page.getOffset(), page.getPageSize());
    }

    public List<Item> findAll(Set<Long> ids) {
        return items.findAllById(ids).stream().map(ItemEntity::toItem).toList();
    }

    public List<Long> findIds(Criteria criteria) {
        return findAll(criteria, Sort.by("id")).map(Item::id).toList();
    }

    public List<Item> bestMadeOf(String material) {
        return items.findTop4ByMaterialIgnoreCaseOrderByRatingDescIdAsc(material).stream()
                .map(ItemEntity::toItem)
                .toList();
    }

    public List<Totals> totals() {
        return items.totals();
    }

    /** Renames a product, unless someone has changed or deleted it since that version. */
    @Transactional
    public Item rename(long id, int version, String name) {
        ItemEntity item = items.findById(id)
                .filter(found -> found.toItem().version() == version)
                .orElseThrow(() -> new OptimisticLockingFailureException("Product " + id + " has changed"));
        item.rename(name);
        // This gives it its next version.
        items.flush();
        return item.toItem();
    }

    /** Returns false if the product is in stock, as when someone else has just ordered it. */
    @Transactional
    public boolean restockIfSoldOut(long id, int pieces) {
        return items.restockIfSoldOut(id, pieces) == 1;
    }
}
