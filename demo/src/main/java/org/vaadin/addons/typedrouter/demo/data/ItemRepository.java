package org.vaadin.addons.typedrouter.demo.data;

import java.util.List;
import java.util.Set;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface ItemRepository extends JpaRepository<ItemEntity, Long> {

    Window<ItemEntity> findByNameContainingIgnoreCaseAndStockGreaterThanEqualAndCategoryIn(
            String text, int stock, Set<Category> categories, ScrollPosition position, Limit limit, Sort sort);

    int countByNameContainingIgnoreCaseAndStockGreaterThanEqualAndCategoryIn(
            String text, int stock, Set<Category> categories);

    List<ItemEntity> findTop4ByMaterialIgnoreCaseOrderByRatingDescIdAsc(String material);

    @Query("""
            select new org.vaadin.addons.typedrouter.demo.data.Totals(category, sum(stock), sum(price * stock))
            from ItemEntity group by category order by 3 desc""")
    List<Totals> totals();

    /** One statement, so that of two users only one finds it sold out. */
    @Modifying
    @Query("update ItemEntity i set i.stock = :pieces, i.version = i.version + 1 where i.id = :id and i.stock = 0")
    int restockIfSoldOut(long id, int pieces);
}
